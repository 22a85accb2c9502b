"""Find routines by what people call them, such as dsu or exgcd, which snippets/words.toml says."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Collection
from functools import cache

from judge.config.workspace import KIT_SNIPPETS
from judge.records import NamedTuple

_SHORTEST_PART = 3  # fewer letters begin too many words


class Found(NamedTuple):
    best: list[str]  # the routines that fit most closely
    related: list[str]  # those that fit less closely
    is_whole: bool  # whether the word is a whole name or phrase, and not just a part of one
    built_in: str  # what the language itself has for it, or empty


@cache
def table(section: str) -> dict[str, list[str]]:
    """Return the phrases for each of the `routines`, or for what `python` or `cpp` has."""
    sections = tomllib.loads((KIT_SNIPPETS / "words.toml").read_text(encoding="utf-8"))
    return {name: phrases.split(", ") for name, phrases in sections[section].items()}


def phrases_for(routine: str) -> list[str]:
    return table("routines").get(routine, [])


def find(word: str, routines: Collection[str], language: str) -> Found:
    """A routine's name fits most closely, then one of its phrases, and last a part of either."""
    wanted = _plain(word)
    named = []
    called = []
    partly = []
    for routine in sorted(routines, key=str.casefold):
        phrases = phrases_for(routine)
        if wanted == _plain(routine):
            named.append(routine)
        elif wanted in map(_plain, phrases):
            called.append(routine)
        elif any(_is_part(wanted, phrase) for phrase in (routine, *phrases)):
            partly.append(routine)
    built_in = next(
        (name for name, phrases in table(language).items() if wanted in map(_plain, phrases)), ""
    )
    if named:
        return Found(named, called + partly, True, built_in)
    if called or built_in:
        return Found(called, partly, True, built_in)
    return Found(partly, [], False, built_in)


def _plain(text: str) -> str:
    return re.sub(r"[\s_'-]", "", text).casefold()


def _is_part(wanted: str, phrase: str) -> bool:
    """A part starts where a word does: `SegmentTree` has the parts `segm` and `tree`."""
    if len(wanted) < _SHORTEST_PART:
        return False
    words = re.split(r"[\s_]|(?<=[a-z])(?=[A-Z0-9])", phrase)
    return any(_plain("".join(words[start:])).startswith(wanted) for start in range(len(words)))
