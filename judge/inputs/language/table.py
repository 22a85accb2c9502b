"""One input, with a column for each field, and its text."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, chain, pairwise, repeat
from operator import add
from typing import TypeVar, cast

from judge.inputs.language.derived import Count, Element, Index, Neighbour
from judge.inputs.language.expressions import Values, evaluate, spread
from judge.inputs.language.model import Blank, IllegalError
from judge.inputs.language.plan import EitherStep, Field, LineStep, Plan, Scope, Step, Term

T = TypeVar("T")
Cell = float | str  # which of the two, and whether it is whole, goes by the field's kind
Column = Sequence[Cell]


def slices(values: Sequence[T], counts: Iterable[int]) -> Iterator[Sequence[T]]:
    """Cut a sequence into runs of these lengths."""
    return (values[start:end] for start, end in pairwise(accumulate(counts, initial=0)))


def whole_numbers(values: Values, rows: int) -> list[int]:
    """As `spread`, for values that are known to be whole, such as counts."""
    return cast("list[int]", spread(values, rows))


class Table:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.columns: dict[Field, Column] = {}
        self.counts: dict[Scope, list[int]] = {plan.top: [1]}  # for each row of the parent

    def numbers(self, field: Field) -> list[float]:
        return cast("list[float]", self.columns[field])

    def integers(self, field: Field) -> list[int]:
        return cast("list[int]", self.columns[field])

    def texts(self, field: Field) -> list[str]:
        return cast("list[str]", self.columns[field])

    def rows(self, scope: Scope) -> int:
        return sum(self.counts[scope])

    def runs(self, scope: Scope) -> list[int]:
        """Return how many of a scope's rows lie in each array, or in each whole `repeat`."""
        counts = self.counts[scope]
        if scope.is_option:
            return list(map(sum, slices(counts, self.counts[scope.parent])))
        return counts

    def row_runs(self, scope: Scope) -> Iterator[Sequence[int]]:
        """Yield the numbers of the rows in each of those runs."""
        return slices(range(self.rows(scope)), self.runs(scope))

    def distinct_runs(self, field: Field) -> Iterator[Sequence[int]]:
        """As `row_runs`, but a grid that is `all distinct` is one run."""
        scope = field.scope
        if (bound := field.traits.get("distinct")) and bound.trait.kind == "all distinct":
            return slices(range(self.rows(scope)), self.rows_within(scope, scope.parent.parent))
        return self.row_runs(scope)

    def rows_within(self, scope: Scope, outer: Scope) -> list[int]:
        """Return how many of a scope's rows lie in each row of a scope around it."""
        rows = [1] * self.rows(scope)
        for inner in reversed(scope.path[outer.depth + 1 :]):
            rows = list(map(sum, slices(rows, self.counts[inner])))
        return rows

    def seen_from(self, field: Field, scope: Scope) -> Values:
        """Return a numeric field's value for each row of its own scope, or of one inside it."""
        values = self.numbers(field) if field in self.columns else self._derived(field)
        return values[0] if len(values) == 1 else self.repeated(values, field.scope, scope)

    def repeated(self, values: list[T], outer: Scope, scope: Scope) -> list[T]:
        """Give each row of a scope the value of the outer row that it lies in."""
        for inner in scope.path[outer.depth + 1 :]:
            values = list(chain.from_iterable(map(repeat, values, self.counts[inner])))
        return values

    def _derived(self, field: Field) -> list[float]:
        if isinstance(field, Index):
            return [place for size in self.counts[field.scope] for place in range(1, size + 1)]
        if isinstance(field, Count):
            found = [sum(map(text.count, field.letters)) for text in self.texts(field.source)]
            return list(map(sum, slices(found, self.rows_within(field.source.scope, field.scope))))
        assert isinstance(field, Neighbour | Element)
        column = self.numbers(field.source) or [0]
        return [column[row] for row in self.source_rows(field, field.scope)]

    def source_rows(self, field: Neighbour | Element, scope: Scope) -> list[int]:
        """Return which row it takes its value from, for each row of a scope.

        Where it has no value, that is any row: the conditions of `derived.exists` rule it out.
        """
        counts = self.counts[field.source.scope]
        rows: Iterable[int]
        if isinstance(field, Neighbour):
            rows = range(field.offset, sum(counts) + field.offset)
        else:
            places = self.count_in(field.place, field.scope)
            rows = map(add, places, accumulate(counts, initial=-1))
        total = sum(counts)
        return self.repeated([row if 0 <= row < total else 0 for row in rows], field.scope, scope)

    def value(self, term: Term, scope: Scope) -> Values:
        return evaluate(term, lambda field: self.seen_from(field, scope))

    def count_in(self, term: Term, scope: Scope) -> list[int]:
        """Return a count's value for each row of a scope."""
        rows = self.rows(scope)
        return whole_numbers(self.value(term, scope), rows) if rows else []

    def grids(self, field: Field) -> list[Sequence[Column]]:
        """Return each grid that a repeated array or string makes."""
        if field.kind == "text":
            return list(slices(self.texts(field), self.counts[field.scope]))
        arrays = list(slices(self.columns[field], self.counts[field.scope]))
        return list(slices(arrays, self.counts[field.scope.parent]))

    def under(self, plan: Plan) -> Table:
        """Return the same input for another plan of the same layout. Raises IllegalError."""
        columns = {(field.position, field.kind): each for field, each in self.columns.items()}
        other = Table(plan)
        for field in plan.fields:
            if (field.position, field.kind) not in columns:
                raise IllegalError(0, "its values are of other kinds")
            other.columns[field] = columns[field.position, field.kind]
        for theirs, ours in zip(plan.scopes, self.plan.scopes, strict=True):
            other.counts[theirs] = self.counts[ours]
        return other

    def text(self) -> bytes:
        (whole,) = self._block(self.plan.steps, self.plan.top)
        return whole.encode(errors="surrogateescape")

    def _block(self, steps: Sequence[Step], scope: Scope) -> list[str]:
        """Return the text for each row of a scope, as the methods below do."""
        return _side_by_side([self._step(step, scope) for step in steps])

    def _step(self, step: Step, scope: Scope) -> list[str]:
        if isinstance(step, Blank):
            return ["\n"] * self.rows(scope)
        if isinstance(step, LineStep):
            return self._line(step)
        if isinstance(step, EitherStep):
            return _side_by_side([self._gathered([each], each.scope) for each in step.options])
        closing = " ".join(step.written.closing) + "\n" if step.written.closing else ""
        return [rounds + closing for rounds in self._gathered(step.body, step.inner)]

    def _gathered(self, steps: Sequence[Step], inner: Scope) -> list[str]:
        """Join the rounds of an inner scope that belong to each row of its parent."""
        match steps:
            case [LineStep() as line] if all(_is_single(part, inner) for part in line.parts):
                columns = [self._cells(part, inner) for part in line.parts]
                return _filled_in(
                    " ".join(["%s"] * len(columns)) + "\n", columns, self.counts[inner]
                )
        return list(map("".join, slices(self._block(steps, inner), self.counts[inner])))

    def _line(self, step: LineStep) -> list[str]:
        rows = zip(*[self._words(part, step.scope) for part in step.parts], strict=True)
        if step.written.sizes:  # an array of no elements must leave no blank behind
            return [" ".join(filter(None, row)) + "\n" for row in rows]
        return [line + "\n" for line in map(" ".join, rows)]

    def _words(self, part: Field | str, scope: Scope) -> list[str]:
        cells = self._cells(part, scope)
        if isinstance(part, str) or part.scope is scope:
            return list(map(str, cells))
        return [words[1:] for words in _filled_in(" %s", [cells], self.counts[part.scope])]

    def _cells(self, part: Field | str, scope: Scope) -> Column:
        """Return values that `str` spells as the input does."""
        if isinstance(part, str):
            return [part] * self.rows(scope)
        if part.kind == "real":  # adding zero turns -0.0 into 0.0
            rounded = (round(value, part.digits) + 0.0 for value in self.numbers(part))
            return [f"{value:.{part.digits}f}" for value in rounded]
        return self.columns[part]


def _is_single(part: Field | str, scope: Scope) -> bool:
    """Tell whether a part is one word in each row of the scope, and not an array."""
    return isinstance(part, str) or part.scope is scope


def _filled_in(template: str, columns: list[Column], counts: list[int]) -> list[str]:
    """Return a text for each run of rows. One long template is far quicker than a join a row."""
    width = len(columns)
    cells: list[Cell] = [""] * (width * len(columns[0]))
    for place, column in enumerate(columns):
        cells[place::width] = column
    runs = slices(tuple(cells), (width * count for count in counts))
    return [template * count % run for count, run in zip(counts, runs, strict=True)]


def _side_by_side(texts: list[list[str]]) -> list[str]:
    return list(map("".join, zip(*texts, strict=True)))
