"""Trees and graphs in a format: how their vertices are numbered, and whether they are legal."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from judge.inputs.language.model import TraitKind
from judge.inputs.language.plan import BoundTrait, Field, Plan
from judge.inputs.language.table import Table, slices

Edge = tuple[int, int]
Ends = Sequence[int]  # one end of each edge
CONNECTED = ("tree", "connected graph", "connected multigraph")
MULTIGRAPHS = ("multigraph", "connected multigraph")


def first_label(plan: Plan, *fields: Field) -> int:
    """Vertices and permutations count from 1, unless their bounds start at 0."""
    for condition in plan.conditions:
        is_lower_bound = condition.right in fields and not condition.when
        if is_lower_bound and (condition.left, condition.sign) in ((0, "<="), (-1, "<")):
            return 0
    return 1


def _signs_between_ends(plan: Plan, graph: BoundTrait) -> set[str]:
    always = (each for each in plan.conditions if not each.when)
    return {each.sign for each in always if {each.left, each.right} == set(graph.fields)}


def has_loops(plan: Plan, graph: BoundTrait) -> bool:
    """Tell whether a multigraph may have loops."""
    return _signs_between_ends(plan, graph).isdisjoint(("!=", "<"))


def has_doubles(graph: BoundTrait) -> bool:
    """Tell whether a multigraph may have the same edge twice."""
    return not any("distinct together" in end.traits for end in graph.fields)


def orders_ends(plan: Plan, graph: BoundTrait) -> bool:
    return not _signs_between_ends(plan, graph).isdisjoint(("<=", "<"))


def sizes(table: Table, graph: BoundTrait) -> list[int]:
    """Return the number of vertices of each graph in the input."""
    return table.count_in(graph.size, graph.fields[0].scope.parent)


class Components:
    """Disjoint sets of the vertices below `size`, each led by its least."""

    def __init__(self, size: int) -> None:
        self.above = list(range(size))  # a leader is above itself

    def leader(self, vertex: int) -> int:
        above = self.above
        while (higher := above[vertex]) != vertex:
            above[vertex] = above[higher]  # halves the path
            vertex = above[higher]
        return vertex

    def join(self, u: int, v: int) -> bool:
        """Return whether the two were apart."""
        above = self.above
        # Both climb at once, the one with the greater vertex above it first (Rem's algorithm).
        while (above_u := above[u]) != (above_v := above[v]):
            if above_u < above_v:
                u, v, above_u, above_v = v, u, above_v, above_u
            above[u] = above_v
            if u == above_u:
                return True
            u = above_u
        return False


def fault(table: Table, graph: BoundTrait, first: int) -> str:
    """Say why the edges are not of their kind; nothing if they are."""
    u, v = graph.fields
    starts, ends = (slices(table.integers(end), table.counts[u.scope]) for end in (u, v))
    for n, own_starts, own_ends in zip(sizes(table, graph), starts, ends, strict=True):
        if found := _fault_of(graph.trait.kind, range(first, first + n), own_starts, own_ends):
            return found
    return ""


def _fault_of(kind: TraitKind, vertices: range, starts: Ends, ends: Ends) -> str:
    found = _stray_edge(vertices, starts, ends)
    if not found and kind not in MULTIGRAPHS:
        found = _loop_or_double(vertices, starts, ends)
    if not found and kind in CONNECTED:
        found = _connection_fault(vertices, starts, ends, is_tree=kind == "tree")
    if not found and kind == "dag" and _has_directed_cycle(list(zip(starts, ends, strict=True))):
        found = "the edges form a cycle"
    return found


def _stray_edge(vertices: range, starts: Ends, ends: Ends) -> str:
    first, last = vertices.start, vertices.stop - 1
    for u, v in zip(starts, ends, strict=True):
        if not (first <= u <= last and first <= v <= last):
            return f"the edge {u} {v} leaves the vertices {first} to {last}"
    return ""


def _loop_or_double(vertices: range, starts: Ends, ends: Ends) -> str:
    base = vertices.stop
    seen = set()
    for u, v in zip(starts, ends, strict=True):
        pair = u * base + v if u < v else v * base + u  # a number is hashed faster than a tuple
        if u == v or pair in seen:
            return f"the edge {u} {v} is a loop or a double"
        seen.add(pair)
    return ""


def _connection_fault(vertices: range, starts: Ends, ends: Ends, *, is_tree: bool) -> str:
    n = vertices.stop - vertices.start
    pieces = n
    if n - 1 <= len(starts):  # else n may be too large for a list
        components = Components(vertices.stop)
        for u, v in zip(starts, ends, strict=True):
            if components.join(u, v):
                pieces -= 1
                if pieces == 1 and not is_tree:
                    break
            elif is_tree:
                return f"the edge {u} {v} closes a cycle"
    return "" if pieces == 1 else f"the {n} vertices are not connected"


def _has_directed_cycle(edges: Sequence[Edge]) -> bool:
    """Take away vertices that no edge enters; the edges of a cycle are never freed."""
    successors: dict[int, list[int]] = {}
    for u, v in edges:
        successors.setdefault(u, []).append(v)
    entering = Counter(v for _, v in edges)
    free = [u for u in successors if u not in entering]
    while free:
        for v in successors.get(free.pop(), ()):
            entering[v] -= 1
            if not entering[v]:
                free.append(v)
    return any(entering.values())
