"""An input in the making: the columns so far, and the bounds that they set for the next."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from random import Random
from typing import Literal

from judge.inputs.generate.distributions import Distribution, any_distribution
from judge.inputs.generate.styles import Style
from judge.inputs.language.derived import source_of
from judge.inputs.language.description import Description
from judge.inputs.language.expressions import Values, apply, evaluate, spread, variables
from judge.inputs.language.limits import Bound, Limit, Share
from judge.inputs.language.model import FormatError, IllegalError
from judge.inputs.language.plan import BoundTrait, Field, Scope
from judge.inputs.language.printing import spelt
from judge.inputs.language.table import Column, Table, whole_numbers
from judge.records import NamedTuple

MOST_VALUES = 20_000_000  # numbers and letters in one input
OPEN_ROUNDS = 100  # of a `repeat` without a count, in the largest inputs
_ONE_DISTRIBUTION = 0.3  # how often all the fields of an input are drawn in the same way
_LETTERS_A_NUMBER = 10  # so many take about as long to draw
_NO_BOUND = 1 << 200
Targets = Mapping[Field, Column]  # the values to come as near to as the bounds allow


class TooLargeError(FormatError):
    """An input would hold more values than there is room for."""


class Span(NamedTuple):
    """A field's least and greatest value in each row, times its scale."""

    lows: list[int]
    highs: list[int]


class Draft:
    def __init__(
        self, described: Description, rng: Random, style: Style, targets: Targets | None = None
    ) -> None:
        self.described = described
        self.plan = described.plan
        self.rng = rng
        self.style = style
        self.targets = targets  # with none, the values are random
        self.table = Table(described.plan)
        self.spans: dict[Field, Span] = {}
        self.earlier: list[int] = []  # a few values of each column, for later ones to echo
        self.drawn_graphs: list[BoundTrait] = []  # not planted, and not taken from another shape
        self.known_graphs: list[BoundTrait] = []  # taken from another shape, which checked them
        self.is_planted = False  # some column holds the style's pattern
        self.weight = 0  # the work of drawing it, in numbers
        self._size = 0
        self._distribution = style.values
        if style.values is None and rng.random() < _ONE_DISTRIBUTION:
            self._distribution = any_distribution(rng)

    def distribution(self) -> Distribution:
        """Choose how the next field is drawn."""
        return self._distribution or any_distribution(self.rng)

    def grow(self, values: int, line: int, *, are_letters: bool = False) -> None:
        """Count values before they are made. Raises TooLargeError if they are too many."""
        self._size += values
        self.weight += values // _LETTERS_A_NUMBER if are_letters else values
        most = self.style.most or MOST_VALUES
        if self._size > MOST_VALUES or self.weight > most:
            raise TooLargeError(
                self.plan.format.place,
                line,
                f"an input would hold over {most:,} values, which is the limit",
                'lower a bound, or add one such as "sum n <= 2*10^5"',
            )

    def rows(self, scope: Scope) -> int:
        """Return a scope's number of rows, which the columns so far must settle."""
        if scope not in self.table.counts:
            self.rows(scope.parent)
            fault = IllegalError(scope.line, f"{spelt(scope.count)} is no count")
            try:
                counts = self.table.count_in(scope.count, scope.parent)
            except ArithmeticError:
                raise fault from None
            if min(counts, default=0) < 0 or float in map(type, counts):
                raise fault
            self.table.counts[scope] = counts
        return self.table.rows(scope)

    def value(self, bound: Bound, scope: Scope) -> Values:
        def look_up(variable: Field | Share) -> Values:
            if isinstance(variable, Field):
                return self.table.seen_from(variable, scope)
            return self._share(variable, scope)

        return evaluate(bound, look_up)

    def _share(self, share: Share, scope: Scope) -> Values:
        table = self.table
        if any(source_of(field) not in table.columns for field in variables(share.total)):
            return _NO_BOUND  # the total is read later; checking the whole input enforces it
        if self.targets is not None or share.scope not in scope.path:
            # Targets may share the total unevenly. And a field outside the summed rows is drawn
            # before their number is known.
            return table.value(share.total, scope)
        if share.within is self.plan.top:
            return apply("/", table.value(share.total, scope), max(self.rows(share.scope), 1))
        rows: list[float] = list(table.rows_within(share.scope, share.within))
        return apply(
            "/", table.value(share.total, scope), table.repeated(rows, share.within, scope)
        )

    def span(self, field: Field, targets: Sequence[float]) -> Span:
        """Settle a field's bounds. Where the format states none, those of the samples stand in."""
        lows, highs, *_ = self.described.ranges[field]
        low = self._tightest(field, lows, "max")
        high = self._tightest(field, highs, "min")
        usual = [*self.described.seen[field], *targets]
        least, most = round(min(usual) * field.scale), round(max(usual) * field.scale)
        if (is_stated := self._is_stated(field, lows)) is not True:
            low = apply("if", is_stated, low, apply("max", low, apply("min", least, high)))
        if (is_stated := self._is_stated(field, highs)) is not True:
            if field.kind == "rounds" and self.style.is_largest and self.targets is None:
                most = OPEN_ROUNDS
            most = self.style.ceilings.get(field, most)
            high = apply("if", is_stated, high, apply("min", high, apply("max", most, low)))
        if not all(spread(apply("<=", low, high), 1)):
            line = max((limit.line for limit in (*lows, *highs)), default=field.line)
            raise IllegalError(line, f"no value is left for {field}")
        rows = self.rows(field.scope)
        self.spans[field] = Span(list(whole_numbers(low, rows)), list(whole_numbers(high, rows)))
        return self.spans[field]

    def _is_stated(self, field: Field, limits: list[Limit]) -> Values:
        """Tell for each row whether the format states one of these limits for it."""
        found: Values = False
        for limit in limits:
            if limit.stated and not limit.when:
                return True
            if limit.stated:
                found = apply("or", found, self.value(limit.guard, field.scope))
        return found

    def _tightest(
        self, field: Field, limits: list[Limit], tighter: Literal["min", "max"]
    ) -> Values:
        """Return the tightest of one side's limits in each row, times the field's scale."""
        inwards, unbounded = (math.floor, math.inf) if tighter == "min" else (math.ceil, -math.inf)

        def whole(value: float) -> float:
            return inwards(round(value * field.scale, 3))  # 0.07 * 100 is a little over 7

        side: Values = unbounded
        for limit in limits:
            values = self.value(limit.expr, field.scope)
            if field.scale != 1 or self.described.has_fractions:
                values = list(map(whole, values)) if isinstance(values, list) else whole(values)
            if limit.when:
                values = apply("if", self.value(limit.guard, field.scope), values, unbounded)
            side = values if side is unbounded else apply(tighter, side, values)
        return side
