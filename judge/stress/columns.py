"""A format's input as a list of choices, so that one shrinker serves generators and formats."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import repeat

from judge.inputs.generate import cuts, drawing
from judge.inputs.generate.draft import Span, Targets
from judge.inputs.generator import Choice, Draw
from judge.inputs.language.description import Description
from judge.inputs.language.model import FormatError, IllegalError
from judge.inputs.language.plan import Field
from judge.inputs.language.table import Column, Table, slices
from judge.stress.structure import Choices


class Columns:
    """A choice is a number, or a symbol's place in its list; its site is its field's place.

    A string's symbols are its letters, or if it is `one of` some words, those words.
    """

    def __init__(self, described: Description) -> None:
        self.described = described
        self.fields = described.plan.fields
        self.symbols = {
            field: list(field.words_of("one of") or letters)
            for field, letters in described.letters.items()
        }

    def choices(self, table: Table) -> Choices:
        """Raises IllegalError."""
        draft = drawing.mend(self.described, table.columns)
        for field, symbols in self.symbols.items():  # the input may have letters that no sample has
            symbols += sorted(set(_symbols_in(draft.table, field)) - set(symbols))
        return self._encoded(draft.table, draft.spans)

    def replay(self, choices: Choices) -> Draw | None:
        try:
            draft = drawing.mend(self.described, self._decoded(choices))
        except (IllegalError, FormatError):
            return None
        return Draw(draft.table.text(), self._encoded(draft.table, draft.spans))

    def cuts(self, choices: Choices) -> Iterator[Choices]:
        table = drawing.mend(self.described, self._decoded(choices)).table
        return (self._encoded(smaller, {}) for smaller in cuts.smaller(table))

    def smaller(self, table: Table) -> Iterator[Table | None]:
        """Yield the inputs that `cuts` leads to, and none for each that is illegal."""
        for cut in cuts.smaller(table):
            try:
                yield drawing.mend(self.described, cut.columns).table
            except (IllegalError, FormatError):
                yield None

    def _encoded(self, table: Table, spans: dict[Field, Span]) -> Choices:
        """Without its span, a choice is only good for a replay."""
        found: list[Choice] = []
        for site, field in enumerate(self.fields):
            if field.kind == "text":
                places = {symbol: at for at, symbol in enumerate(self.symbols[field])}
                values = [places.get(each, 0) for each in _symbols_in(table, field)]
                span = Span([0] * len(values), [len(places) - 1] * len(values))
            else:
                values = [round(value * field.scale) for value in table.numbers(field)]
                span = spans.get(field) or Span([0] * len(values), [0] * len(values))
            found += map(Choice, repeat(site), values, span.lows, span.highs)
        return tuple(found)

    def _decoded(self, choices: Choices) -> Targets:
        by_site: list[list[int]] = [[] for _ in self.fields]
        for choice in choices:
            by_site[choice.site].append(choice.value)
        numbers = dict(zip(self.fields, by_site, strict=True))
        targets: dict[Field, Column] = dict(numbers)
        for field, values in numbers.items():
            if field.length:
                targets[field] = self._words(field, values, numbers[field.length])
            elif field.kind == "real":
                targets[field] = [value / field.scale for value in values]
        return targets

    def _words(self, field: Field, places: list[int], lengths: list[int]) -> list[str]:
        symbols = self.symbols[field]
        chosen = [symbols[min(max(at, 0), len(symbols) - 1)] for at in places]
        if "one of" in field.traits:
            return chosen
        return list(map(str, slices("".join(chosen), lengths)))


def _symbols_in(table: Table, field: Field) -> Sequence[str]:
    words = table.texts(field)
    return words if "one of" in field.traits else "".join(words)
