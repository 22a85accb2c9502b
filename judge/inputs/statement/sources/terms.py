"""How a statement says that outputs are judged. In doubt, it says nothing."""

from __future__ import annotations

import re
from collections.abc import Iterable

from judge.inputs.statement.page import Block, Page, Paragraph
from judge.records import NamedTuple

_ERROR = r"(?i)\b(?:absolute|relative)\b.*\b(?:error|difference|precision)|\berror of\b|오차"
_KINDS = {"absolute": "absolute|절대", "relative": "relative|상대"}
_SMALL = re.compile(
    r"(?:(?P<factor>\d+(?:\.\d+)?) \\(?:cdot|times) )?10\^\{- ?(?P<power>\d\d?)\}"
    r"|(?<![\d.])(?P<decimal>0\.0+\d+|\d[eE]-\d\d?)(?!\d)"
)
_ANY_CASE = (
    r"\b(?:may|can|letter|character|yes).*\bin (?:any|either) (?:letter )?case\b",
    r"\bmay be (?:in )?either upper ?(?:case)? or lower ?case",
    r"^(?!.*\b(?:equal|same|match\w*)\b).*(?:\bcase[- ]insensitive|\bnot case[- ]sensitive)",
    r"대소문자[를는]? 구[분별]하지 않",
)
_EXACT_CASE = (r"\bis case[- ]sensitive",)
_SEVERAL = (
    r"(?<!not )(?<!n't )(?<!impossible to )\b(?:print|output|find|construct)(?:ing)? any\b"
    r"(?! (?:extra|additional|other|unnecessary|leading|trailing|spaces?|more)\b)",
    r"\bany (?:one|of them|of these|such \w+|(?:valid |correct )?(?:answer|solution))\b"
    r".{0,30}\b(?:accepted|considered correct|will do|acceptable|is fine|be printed)",
    r"\b(?:multiple|several|many|more than one) (?:\w+ )?(?:answers?|solutions?|ways)\b"
    r".*\bany (?:one|of)\b",
    r"\b(?:print|printed|output)\b.{0,60}\bin (?:any|arbitrary) order\b",
    r"\b(?:print|output)\b.{0,40}\band any (?:possible|valid|suitable|such)\b",
    r"\border\b.{0,40}\b(?:can be|may be|is) arbitrary",
    r"아무 ?(?:거나|것이나|것을|순서|경우|답|방법|\S+이?나 ).{0,30}출력",
    r"임의의 (?:순서로|하나를|한 개를|답을) 출력",
    r"여러 ?(?:가지|개).*그 ?중(?:에서)? (?:하나|한 ?가지)[만를]? 출력",
)
# In "print YES if you can find any pair", the condition does not say what may be printed.
_CONDITION = re.compile(
    r"(\b(?:print|output)\b[^,;]*?)\b(?:if|whether|number of ways)\b"
    r".*?(?=[,;:(]|\b(?:otherwise|else|and|or|then|print|output)\b|$)",
    re.I,
)
_INTERACTIVE = (
    r"(?i)\bthis (?:is an interactive (?:problem|task)|(?:problem|task) is (?:an )?interactive)"
    r"|^interaction(?: protocol)?$|^sample interaction \d+$|^인터랙션$|인터랙티브 문제"
)


class Terms(NamedTuple):
    tolerance: float | None = None
    only_error: str = ""  # "absolute" or "relative", if the tolerance is not for both
    ignore_case: bool | None = None
    several_answers: bool = False
    interactive: bool = False


def terms_of(page: Page) -> Terms:
    on_output = _sentences(page.output)
    if any(re.search(_INTERACTIVE, each) for each in _sentences(_all_blocks(page))):
        return Terms(interactive=True)
    on_task = on_output + _sentences(page.legend)[-3:]  # a legend ends with what it asks for
    terms = _tolerance(on_output + _sentences(page.legend + page.notes))
    if _says(_ANY_CASE, on_output):
        terms = terms._replace(ignore_case=True)
    elif _says(_EXACT_CASE, on_output):
        terms = terms._replace(ignore_case=False)
    demands = [_CONDITION.sub(r"\1", sentence) for sentence in on_task]
    return terms._replace(several_answers=_says(_SEVERAL, demands))


def _says(wordings: tuple[str, ...], sentences: list[str]) -> bool:
    return any(re.search("|".join(wordings), sentence, re.I) for sentence in sentences)


def _all_blocks(page: Page) -> tuple[Block, ...]:
    return page.legend + page.input + page.constraints + page.output + page.notes


def _sentences(blocks: Iterable[Block]) -> list[str]:
    texts = (block.text for block in blocks if isinstance(block, Paragraph))
    return [sentence for text in texts for sentence in re.split(r"(?<=[.!?]) (?![a-z])", text)]


def _tolerance(sentences: list[str]) -> Terms:
    for sentence in sentences:
        found = {_value(match) for match in _SMALL.finditer(sentence)}
        if len(found) == 1 and re.search(_ERROR, sentence):
            kinds = [kind for kind, word in _KINDS.items() if re.search(word, sentence, re.I)]
            return Terms(found.pop(), kinds[0] if len(kinds) == 1 else "")
    return Terms()


def _value(match: re.Match[str]) -> float:
    return float(match["decimal"] or f"{match['factor'] or 1}e-{match['power']}")
