from collections.abc import Callable, Iterable
from heapq import heappop, heappush
from typing import Any, Optional


def implicit_dijkstra(
    source: Any,
    moves: Callable[[Any], Iterable[tuple[Any, int]]],
    is_goal: Optional[Callable[[Any], bool]] = None,
) -> tuple[dict[Any, int], dict[Any, Any]]:
    """Return the dictionaries (distance, previous) for a graph in which moves(state) lists pairs
    (next state, weight). They hold the states that source reaches.
    previous[state] is the state before it on a shortest path; source has none. The search ends at
    the nearest state for which is_goal is true, so the graph may be endless.

    Range: hashable states; weights >= 0, integer or real. An infinite one is no move.
    Time: O(m log m) for m moves listed.
    """
    distance, previous, best = {}, {}, {source: 0}
    infinity = float("inf")
    turn = 0  # it breaks ties, so that states are never compared
    heap = [(0, turn, source, source)]
    while heap:
        here, found, state, before = heappop(heap)
        if state in distance:
            continue
        distance[state] = here
        if found:
            previous[state] = before
        if is_goal and is_goal(state):
            break
        for after, weight in moves(state):
            there, known = here + weight, best.get(after)
            if (known is None or there < known) and there != infinity:
                best[after] = there
                turn += 1
                heappush(heap, (there, turn, after, state))
    return distance, previous
