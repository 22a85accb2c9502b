"""Trees and graphs in many shapes, on the vertices from 0."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain, combinations
from random import Random
from typing import Literal, get_args

from judge.inputs.language.expressions import variables
from judge.inputs.language.graphs import CONNECTED, Edge
from judge.inputs.language.model import TraitKind
from judge.inputs.language.plan import BoundTrait, Plan
from judge.records import NamedTuple

Shape = Literal["random", "path", "star", "binary", "caterpillar", "deep", "broom", "clique"]
SHAPES: tuple[Shape, ...] = get_args(Shape)
_LARGE = 1000  # vertices


class Demands(NamedTuple):
    """What a format asks of a graph's edges."""

    kind: TraitKind
    direction: Literal["any", "rising", "falling"] = "any"  # of the labels along each edge
    rooted: bool = False  # a tree whose edges lead away from vertex 0


def demands_of(plan: Plan, graph: BoundTrait) -> Demands:
    u, v = graph.fields
    kind = graph.trait.kind
    demands = Demands(kind, rooted=kind == "tree" and "distinct" in v.traits)
    for condition in plan.conditions:
        if condition.is_order and set(variables(condition.expr)) == {u, v}:
            is_rising = u in variables(condition.left)
            return demands._replace(direction="rising" if is_rising else "falling")
    return demands


def draw(rng: Random, demands: Demands, n: int, m: int, shape: Shape) -> list[Edge]:
    """Return m edges on n vertices; the count must be possible."""
    edges = []
    if demands.kind in CONNECTED or shape not in ("random", "clique"):
        children = range(1, min(n, m + 1))
        edges = list(zip(_parents(rng, shape, children, n), children, strict=True))
    if len(edges) < m:
        # A clique packs its edges among as few vertices as can hold them.
        vertices = min(n, int((2 * m) ** 0.5) + 2) if shape == "clique" else n
        edges += _more_edges(rng, edges, vertices, m - len(edges))
    # A large graph keeps its shape's own numbering, which is the worst case for many programs.
    if not demands.rooted and (shape == "random" or (rng.random() < 0.5 and n < _LARGE)):
        edges = _shuffled(rng, demands, edges, n)
    if demands.direction == "rising":
        return [(u, v) if u < v else (v, u) for u, v in edges]
    if demands.direction == "falling":
        return [(v, u) if u < v else (u, v) for u, v in edges]
    return edges


def _parents(rng: Random, shape: Shape, children: range, n: int) -> Iterable[int]:
    random = rng.random
    match shape:
        case "random" | "clique":
            return [int(random() * v) for v in children]
        case "path":
            return range(len(children))
        case "star":
            return [0] * len(children)
        case "binary":
            return [(v - 1) // 2 for v in children]
        case "deep":
            parents = [v - 1 - int(random() * 3) for v in children]
            return [parent if parent > 0 else 0 for parent in parents]
        case "caterpillar":
            return [v - 1 if v % 2 else v - 2 for v in children]
        case "broom":
            handle = n // 2
            return [v - 1 if v <= handle else handle for v in children]


def _more_edges(rng: Random, tree: list[Edge], n: int, count: int) -> list[Edge]:
    """Draw new edges, each from its lower end, so that they close no directed cycle.

    The tree's edges lead to the vertices 1, 2, 3 and so on, in that order.
    """
    if n * (n - 1) <= 6 * (len(tree) + count):  # so dense that many random pairs would be taken
        taken = set(tree)
        return rng.sample([pair for pair in combinations(range(n), 2) if pair not in taken], count)
    random = rng.random
    parents = [parent for parent, _ in tree]
    found: dict[Edge, None] = {}  # a set that keeps its order
    while len(found) < count:
        u, v = int(random() * n), int(random() * n)
        if u > v:
            u, v = v, u
        if u != v and (v > len(parents) or parents[v - 1] != u):
            found[u, v] = None
    return list(found)


def _shuffled(rng: Random, demands: Demands, edges: list[Edge], n: int) -> list[Edge]:
    """Number the vertices anew, turn some edges round, and mix their order."""
    is_dag = demands.kind == "dag"
    used = sorted(set(chain.from_iterable(edges)))
    labels = rng.sample(range(n), len(used)) if n < 1 << 62 else used  # beyond it, sample fails
    if is_dag and demands.direction != "any":
        labels.sort()
    label = labels if len(used) == n else dict(zip(used, labels, strict=True))
    flips = 0 if is_dag else 0.5
    edges = [
        (label[v], label[u]) if rng.random() < flips else (label[u], label[v]) for u, v in edges
    ]
    rng.shuffle(edges)
    return edges
