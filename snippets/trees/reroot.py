from collections.abc import Callable, Iterable, Sequence
from typing import Any

from snippets.trees._own_parent import _own_parent
from snippets.trees._rooted import _rooted


def reroot(
    n: int,
    edges: Iterable[Sequence[int]],
    op: Callable[[Any, Any], Any],
    identity: Any,
    lift: Callable[[Any, int, int], Any],
    finish: Callable[[Any, int], Any],
) -> list[Any]:
    """Return, for each vertex, the value of its whole tree when that hangs from it (rerooting).
    The subtree of v has the value finish(merged, v), where merged is op over its branches, or
    identity if it has none. A child's branch has the value lift(its subtree's value, e, child),
    for the edge e to it. The three functions must not change their arguments.

    Range: n >= 0; the edges (u, v) form a forest; op is associative and commutative.
    Time: O(n) calls.
    """
    edges = list(edges)
    order, parent, entry = _rooted(n, edges, _own_parent(edges))
    # Going up, merged[v] gathers v's children, and siblings[v] notes those that came before v.
    merged, siblings, branch = [identity] * n, [identity] * n, [identity] * n
    for v in reversed(order):
        above = parent[v]
        branch[v], siblings[v] = lift(finish(merged[v], v), entry[v], v), merged[above]
        merged[above] = op(merged[above], branch[v])
    # Going down, it gathers the branch above v, and then the children in the opposite order.
    merged = [identity] * n
    for v in order:
        above = parent[v]
        merged[v] = lift(finish(op(merged[above], siblings[v]), above), entry[v], above)
        merged[above] = op(merged[above], branch[v])
    return [finish(merged[v], v) for v in range(n)]
