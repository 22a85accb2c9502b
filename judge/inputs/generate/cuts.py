"""Smaller inputs with rows left out: tests, edges, elements of arrays, letters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import compress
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
        self.kept = {table.plan.top: bytearray([1])}  # for each row, whether it stays

    def made(self) -> Table:
        plan = self.table.plan
        self.changed.integers(self.counter)[self.row] -= len(self.places)
        for scope in plan.scopes[1:]:
            self.kept[scope] = self.kept_rows(scope)
        for field in plan.fields:
            if field.length and self.counter in (field.length, _measure(plan, field.length)):
                self.drop_letters(field, field.length)
            if (graph := field.traits.get("graph")) and field is graph.fields[0]:
                self.mend_graphs(graph)
        columns = self.changed.columns
        for field, values in columns.items():
            if 0 in (kept := self.kept[field.scope]):
                columns[field] = list(compress(values, kept))
        return self.changed

    def rows_inside(self, scope: Scope) -> range:
        """Return a scope's rows that lie inside the counter's row."""
        start, end = self.row, self.row + 1
        for inner in scope.path[self.counter.scope.depth + 1 :]:
            counts = self.table.counts[inner]
            start, end = sum(counts[:start]), sum(counts[:end])
        return range(start, end)

    def kept_rows(self, scope: Scope) -> bytearray:
        """A row goes with its parent, or if the counter counts it and it is among the places."""
        counter = _counter(scope)
        kept_parents = self.kept[scope.parent]
        rows_each = counter.rows_each if counter and counter.field is self.counter else 0
        kept = bytearray([1]) * self.table.rows(scope)
        if not rows_each and 0 not in kept_parents:
            return kept
        shortened = self.rows_inside(scope.parent) if rows_each else range(0)
        runs = slices(range(len(kept)), self.table.counts[scope])
        for parent, run in enumerate(runs):
            if not kept_parents[parent]:
                gone = run
            elif parent in shortened:
                size = rows_each * len(self.places)
                start = max(0, min(rows_each * self.places.start, len(run) - size))
                gone = run[start : start + size]
            else:
                continue
            if gone:
                kept[gone[0] : gone[-1] + 1] = bytes(len(gone))
        return kept

    def drop_letters(self, text: Field, length: Field) -> None:
        words = self.changed.texts(text)
        for row in self.rows_inside(text.scope):
            words[row] = words[row][: self.places.start] + words[row][self.places.stop :]
        self.changed.columns[length] = list(map(len, words))

    def mend_graphs(self, graph: BoundTrait) -> None:
        scope = graph.fields[0].scope
        stays = self.kept[scope]
        runs = zip(self.table.row_runs(scope), graphs.sizes(self.table, graph), strict=True)
        for parent, (run, old_size) in enumerate(runs):
            kept = [row for row in run if stays[row]]
            if len(kept) == len(run):
                continue
            if kept and graph.trait.kind in graphs.CONNECTED:
                self.reconnect(graph, run, kept, old_size)
            vertices = self.renumber(graph, kept)
            # A connected graph has no room for vertices that have lost all their edges.
            is_connected = graph.trait.kind in ("connected graph", "connected multigraph")
            if is_connected and isinstance(n := graph.size, Field):
                if n.scope is scope.parent:
                    self.changed.integers(n)[parent] = max(vertices, 1)
                elif len(self.changed.columns[n]) == 1:
                    self.changed.columns[n] = [max(vertices, 1)]

    def reconnect(self, graph: BoundTrait, run: Sequence[int], kept: list[int], n: int) -> None:
        """Where a dropped edge is needed to connect the graph, its ends become one vertex.

        Those ends lie in different pieces, so no loop and no double edge comes of it.
        """
        u, v = graph.fields
        starts, ends = self.changed.integers(u), self.changed.integers(v)
        pieces = graphs.Components(n + 1)
        merged = graphs.Components(n + 1)
        for row in kept:
            pieces.join(starts[row], ends[row])
        stays = self.kept[u.scope]
        for row in run:
            if not stays[row] and pieces.join(starts[row], ends[row]):
                merged.join(starts[row], ends[row])
        for column in (starts, ends):
            for row in kept:
                column[row] = merged.leader(column[row])

    def renumber(self, graph: BoundTrait, kept: list[int]) -> int:
        """Number one graph's remaining vertices anew, and count them."""
        columns = [self.changed.integers(end) for end in graph.fields]
        used = sorted({column[row] for column in columns for row in kept})
        first = graphs.first_label(self.table.plan, *graph.fields)
        labels = {vertex: label for label, vertex in enumerate(used, first)}
        for column in columns:
            for row in kept:
                column[row] = labels[column[row]]
        return len(used)
