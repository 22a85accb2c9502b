"""The order of a search under a format that is not whole: outwards from the samples."""

from __future__ import annotations

from contextlib import suppress
from typing import Literal

from judge.inputs import neighbours
from judge.inputs.generate import drawing
from judge.inputs.guess import guess, wording
from judge.inputs.language.description import Description
from judge.inputs.language.model import FormatError, IllegalError

# How far from the samples an input lies: a few edits away, anywhere in the format, or in a guess
# whose ranges go a little beyond those of the samples.
Ring = Literal["near", "format", "wide"]
_FIRST: tuple[Ring, ...] = ("near",) * 16 + ("format", "format", "near") * 8
_THEN: tuple[Ring, ...] = ("wide", "format", "wide", "near")
_TRIES = 3


def ring_of(index: int) -> Ring:
    """Return the ring of a search's input. Of two failures, the nearer is likelier to be legal."""
    return _FIRST[index] if index < len(_FIRST) else _THEN[index % len(_THEN)]


class Outwards:
    def __init__(self, described: Description) -> None:
        self.described = described
        self.wide = guess.widened(described) if described.guessed else described
        self.habits = {each: wording.habits(each) for each in (described, self.wide)}

    def format_of(self, ring: Ring) -> Description:
        return self.wide if ring == "wide" else self.described

    def is_beyond(self, text: bytes) -> bool:
        """Tell whether an input of the wide ring needs its wider ranges."""
        try:
            self.described.read(text)
        except IllegalError:
            return True
        return False

    def draw(self, ring: Ring, seed: int) -> bytes:
        """Where a ring has no input that keeps the samples' habits, another ring stands in."""
        described = self.format_of(ring)
        habits = self.habits[described]
        if ring != "near":
            with suppress(FormatError):
                for attempt in range(_TRIES):
                    table = drawing.draw(described, seed + (attempt << 32))
                    if all(habit(table) for habit in habits):
                        return table.text()
        for attempt in range(_TRIES):
            if near := neighbours.draw(described, seed + (attempt << 32), habits):
                return near
        return drawing.draw(described, seed).text()
