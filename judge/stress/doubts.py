"""Why a failing input may be illegal, and what would rule it out."""

from __future__ import annotations

from judge.inputs import formats
from judge.inputs.language.description import Description
from judge.inputs.novelty import novelties

ANOTHER_ANSWER = (
    "the solution differs from a sample's answer too, and its output looks like another right "
    "one; if the statement allows several, pass --several-answers"
)
_MOST_QUOTED = 2  # sentences
_MOST_SHOWN = 60  # characters


def about(described: Description, text: bytes, signs: str = "") -> str:
    """The format must not be whole. `signs` is what the search has seen that tells against it."""
    reasons = [signs] if signs else []
    if described.guessed:
        reasons.append("the format is a guess from the samples")
    else:
        reasons.append(about_unread(described))
    rule = "the rule that it breaks"
    if found := novelties(described, text):
        reasons.append(f"no sample has {found[0].missing}")
        if found[0].line:
            rule = f'a line such as "{found[0].line}"'
    start = " (judge format --save starts it)" if described.guessed else ""
    return f"{', and '.join(reasons)}; if it is illegal, add {rule} to {formats.FILE}{start}"


def about_unread(described: Description) -> str:
    return f"{described.plan.format.place} does not say {_quoted(described.unread)}"


def about_largest(described: Description, crash: str, both_hang: bool) -> str:
    """`crash` is how the trusted program has failed. Nothing is returned if there is no doubt."""
    if crash:
        return f"on this input {crash}"
    if described.unread:
        return about_unread(described)
    return about_both_hanging(described) if both_hang and described.statement else ""


def about_both_hanging(described: Description) -> str:
    return (
        f"the trusted solution is too slow as well; if {described.statement} forbids this input, "
        f"add the rule that it breaks to {formats.FILE} (judge format --save starts it)"
    )


def _quoted(sentences: tuple[str, ...]) -> str:
    quoted = " or ".join(f'"{sentence}"' for sentence in sentences[:_MOST_QUOTED])
    more = len(sentences) - _MOST_QUOTED
    return f"{quoted}, or {more} more" if more > 0 else quoted


def in_one_line(text: bytes) -> str:
    """Quote the start of an input, with a slash for each line break."""
    lines = " / ".join(text[:400].decode(errors="replace").strip().splitlines())
    return f'"{lines}"' if len(lines) <= _MOST_SHOWN else f'"{lines[:_MOST_SHOWN]}..."'
