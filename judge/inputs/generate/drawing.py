"""Make a legal input, a whole column at a time.

The same steps mend an input that the shrinker has changed: each value then has a target in place
of a random draw, and moves to the nearest that its bounds allow.
"""

from __future__ import annotations

from collections.abc import Iterator
from random import Random
from typing import cast

from judge.inputs.generate import graphs, multigraphs, numbers, strings, styles
from judge.inputs.generate.draft import Draft, Span, Targets
from judge.inputs.generate.hostile import planting
from judge.inputs.generate.styles import GraphKey, Style
from judge.inputs.language import checking
from judge.inputs.language.description import Description
from judge.inputs.language.graphs import MULTIGRAPHS, Edge, first_label, sizes
from judge.inputs.language.model import IllegalError
from judge.inputs.language.plan import BoundTrait, Field
from judge.inputs.language.table import Column, Table

_TRIES_AT_ITS_LEVEL = 10
_TRIES_AT_ANY_LEVEL = 110
_TRIES_IN_A_STYLE = 4


def draw(described: Description, seed: int, style: Style | None = None) -> Table:
    """Return a legal input. Raises FormatError if there seems to be none, or it is too large."""
    return drafted(described, seed, style).table


def drafted(described: Description, seed: int, style: Style | None) -> Draft:
    """As `draw`, with all that was learnt on the way."""
    rng = Random(seed)
    for each in _styles_to_try(described, seed, style, rng):
        try:
            return _filled(Draft(described, rng, each))
        except IllegalError as error:
            fault = error
    described.plan.fail(fault.line, f"no input was found that satisfies this: {fault.cause}")


def mend(described: Description, targets: Targets) -> Draft:
    """Return the legal input nearest to these values, with its bounds. Raises IllegalError."""
    return _filled(Draft(described, Random(0), Style(), targets))


def _styles_to_try(
    described: Description, seed: int, style: Style | None, rng: Random
) -> Iterator[Style]:
    """Rules that are met by chance may need other values or sizes than were asked for."""
    if style:
        yield style
        plain = style._replace(values="uniform")
        yield plain
        sizes_only = {field: aim for field, aim in style.aims.items() if field in described.sizes}
        yield from [plain._replace(aims=sizes_only)] * (_TRIES_IN_A_STYLE - 2)
        yield style._replace(values="min", aims=sizes_only)  # a bound on a product has room then
        return
    yield from [styles.LEVELS[styles.level_of(seed)]] * _TRIES_AT_ITS_LEVEL
    for _ in range(_TRIES_AT_ANY_LEVEL):
        yield styles.LEVELS[rng.randrange(len(styles.LEVELS))]


def _filled(draft: Draft) -> Draft:
    plan, table = draft.plan, draft.table
    for field in plan.fields:
        rows = draft.rows(field.scope)
        draft.grow(rows, field.line)
        if field in table.columns:
            continue  # the second end of the edges came with the first
        try:
            if planted := planting.columns(draft, field):
                table.columns.update(planted)
            else:
                table.columns[field] = _column(draft, field, rows) if rows else []
        except ArithmeticError:
            raise IllegalError(field.line, f"the bounds of {field} cannot be computed") from None
    with_fields = {field.scope for field in plan.fields}
    for scope in plan.scopes:
        if scope not in with_fields:  # its rows are written too, though they hold no value
            draft.grow(draft.rows(scope), scope.line)
    checking.check(table, besides=draft.known_graphs)
    if (known := draft.style.known_edges) is not None:
        for graph in draft.drawn_graphs:
            known.setdefault(_key(table, graph), {end: table.columns[end] for end in graph.fields})
    return draft


def _column(draft: Draft, field: Field, rows: int) -> Column:
    targets = list(draft.targets.get(field, ())[:rows]) if draft.targets else []
    targets += targets[-1:] * (rows - len(targets))  # more rows than targets repeat the last
    if graph := field.traits.get("graph"):
        first = first_label(draft.plan, *graph.fields)
        last = first + max(sizes(draft.table, graph)) - 1
        draft.spans |= dict.fromkeys(graph.fields, Span([first] * rows, [last] * rows))
        if targets:
            return targets
        known = draft.style.known_edges
        if known and draft.style.is_about_values and (edges := known.get(_key(draft.table, graph))):
            draft.table.columns.update(edges)
            draft.known_graphs.append(graph)
        else:
            _draw_edges(draft, graph, first)
            draft.drawn_graphs.append(graph)
        return draft.table.columns[field]
    if field.length:
        return strings.column(draft, field, field.length, cast("list[str]", targets))
    return numbers.column(draft, field, cast("list[float]", targets))


def _key(table: Table, graph: BoundTrait) -> GraphKey:
    start = graph.fields[0]
    return start, tuple(sizes(table, graph)), tuple(table.counts[start.scope])


def _draw_edges(draft: Draft, graph: BoundTrait, first: int) -> None:
    """Fill the columns of both ends."""
    table = draft.table
    u, v = graph.fields
    shapes: tuple[graphs.Shape, ...] = ("random", "random", *graphs.SHAPES)
    shape = draft.style.graph or draft.rng.choice(shapes)
    demands = graphs.demands_of(draft.plan, graph)
    edges: list[Edge] = []
    for n, m in zip(sizes(table, graph), table.counts[u.scope], strict=True):
        plain = m
        if graph.trait.kind in MULTIGRAPHS:
            plain = multigraphs.plain_edges(draft.rng, graph, n, m)
        own: list[Edge] = []
        if n >= 1 and plain <= n * (n - 1) // 2:
            own = graphs.draw(draft.rng, demands, n, plain, shape)
            own = multigraphs.completed(draft.rng, draft.plan, graph, own, n, m)
        if n < 1 or len(own) < m:
            raise IllegalError(graph.trait.line, f"{n} vertices cannot have {m} edges")
        edges += own
    table.columns[u] = [start + first for start, _ in edges]
    table.columns[v] = [end + first for _, end in edges]
