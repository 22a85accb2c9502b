"""Smaller inputs with rows left out: tests, edges, elements of arrays, letters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import cast

from judge.inputs.language import graphs
from judge.inputs.language.expressions import Operation, split_offset
from judge.inputs.language.plan import BoundTrait, Field, Plan, Scope
from judge.inputs.language.table import Table, slices
from judge.records import NamedTuple

_MOST_TRIES = 64  # of rows, and of places in each, for each size of cut


class _Counter(NamedTuple):
    """The field that a count such as n - 1 or 2 * n rests on."""

    field: Field
    rows_each: int  # that come and go with each step of the field


def smaller(table: Table) -> Iterator[Table]:
    """Yield columns, for `drawing.mend`, in which one count is lower. The boldest come first."""
    fields = _countable(table.plan)
    # `size` is how many rows or letters a cut drops: half of the largest count, a quarter, ...
    size = max((value for field in fields for value in table.integers(field)), default=0)
    while size > 1:
        size = (size + 1) // 2
        for field in fields:
            for row, value in enumerate(table.integers(field)[:_MOST_TRIES]):
                if size > value:
                    continue
                for start in range(0, value, size)[::-1][:_MOST_TRIES]:
                    yield _Cut(table, field, row, range(start, min(start + size, value))).made()


def _countable(plan: Plan) -> list[Field]:
    """Return the fields that count rows, and then those that count letters."""
    counters = [counter.field for scope in plan.scopes if (counter := _counter(scope))]
    lengths = [field for field in plan.fields if field.kind == "length"]
    free = [length for length in lengths if _measure(plan, length) is length]
    return list(dict.fromkeys([*counters, *free, *(_measure(plan, each) for each in lengths)]))


def _counter(scope: Scope) -> _Counter | None:
    match split_offset(scope.count)[0]:
        case Field() as field:
            return _Counter(field, 1)
        case Operation("*", (int() as factor, Field() as field)):
            return _Counter(field, factor)
    return None


def _measure(plan: Plan, length: Field) -> Field:
    """Return the field that a string's length must equal, or else the length itself."""
    for condition in plan.conditions:
        right = condition.right
        is_read = (
            isinstance(right, Field) and right in plan.fields and right.scope in length.scope.path
        )
        if condition.left is length and condition.is_fixing and is_read:
            return cast("Field", right)
    return length


class _Cut:
    """Lowers a count in one row, and drops the same places from all that it counts there."""

    def __init__(self, table: Table, counter: Field, row: int, places: range) -> None:
        self.table = table
        self.counter = counter
        self.row = row
        self.places = places
        self.changed = Table(table.plan)  # a copy; the dropped rows leave it last
        self.changed.columns = {field: list(values) for field, values in table.columns.items()}
        self.dropped: dict[Scope, set[int]] = {table.plan.top: set()}

    def made(self) -> Table:
        plan = self.table.plan
        self.changed.integers(self.counter)[self.row] -= len(self.places)
        for scope in plan.scopes[1:]:
            self.dropped[scope] = self.dropped_rows(scope)
        for field in plan.fields:
            if field.length and self.counter in (field.length, _measure(plan, field.length)):
                self.drop_letters(field, field.length)
            if (graph := field.traits.get("graph")) and field is graph.fields[0]:
                self.mend_graphs(graph)
        columns = self.changed.columns
        for field, values in columns.items():
            if gone := self.dropped[field.scope]:
                columns[field] = [value for row, value in enumerate(values) if row not in gone]
        return self.changed

    def rows_inside(self, scope: Scope) -> range:
        """Return a scope's rows that lie inside the counter's row."""
        start, end = self.row, self.row + 1
        for inner in scope.path[self.counter.scope.depth + 1 :]:
            counts = self.table.counts[inner]
            start, end = sum(counts[:start]), sum(counts[:end])
        return range(start, end)

    def dropped_rows(self, scope: Scope) -> set[int]:
        """A row goes with its parent, or if the counter counts it and it is among the places."""
        counter = _counter(scope)
        gone_parents = self.dropped[scope.parent]
        rows_each = counter.rows_each if counter and counter.field is self.counter else 0
        gone: set[int] = set()
        if not rows_each and not gone_parents:
            return gone
        shortened = self.rows_inside(scope.parent) if rows_each else range(0)
        runs = slices(range(self.table.rows(scope)), self.table.counts[scope])
        for parent, run in enumerate(runs):
            if parent in gone_parents:
                gone.update(run)
            elif parent in shortened:
                size = rows_each * len(self.places)
                start = max(0, min(rows_each * self.places.start, len(run) - size))
                gone.update(run[start : start + size])
        return gone

    def drop_letters(self, text: Field, length: Field) -> None:
        words = self.changed.texts(text)
        for row in self.rows_inside(text.scope):
            words[row] = words[row][: self.places.start] + words[row][self.places.stop :]
        self.changed.columns[length] = list(map(len, words))

    def mend_graphs(self, graph: BoundTrait) -> None:
        scope = graph.fields[0].scope
        for run in self.table.row_runs(scope):
            if self.dropped[scope].isdisjoint(run):
                continue
            vertices = self.renumber(graph, run)
            n = graph.size
            # A connected graph has no room for vertices that have lost all their edges.
            is_connected = graph.trait.kind in ("connected graph", "connected multigraph")
            if is_connected and isinstance(n, Field) and len(self.changed.columns[n]) == 1:
                self.changed.columns[n] = [max(vertices, 1)]

    def renumber(self, graph: BoundTrait, run: Sequence[int]) -> int:
        """Number one graph's remaining vertices anew, and count them.

        In a tree, the ends of a dropped edge become one vertex, so that it stays a tree.
        """
        u, v = graph.fields
        starts, ends = self.changed.integers(u), self.changed.integers(v)
        gone = self.dropped[u.scope]
        kept = [row for row in run if row not in gone]
        if graph.trait.kind == "tree":
            merged = graphs.Components(len(run) + 2)  # a tree's labels go up to its edges plus one
            for row in gone.intersection(run):
                merged.join(starts[row], ends[row])
            for column in (starts, ends):
                for row in kept:
                    column[row] = merged.leader(column[row])
        used = sorted({column[row] for row in kept for column in (starts, ends)})
        first = graphs.first_label(self.table.plan, u, v)
        labels = {vertex: label for label, vertex in enumerate(used, first)}
        for column in (starts, ends):
            for row in kept:
                column[row] = labels[column[row]]
        return len(used)
