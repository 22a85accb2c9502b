from collections.abc import Iterable, Sequence
from typing import Any


def hungarian(cost: Iterable[Sequence[int]]) -> tuple[int, list[int]]:
    """Return (total, column): a column of its own for each row, with the least total of
    cost[row][column[row]]. For the greatest, negate the costs.
    With more rows than columns, the program stops with a message: pass the transposed matrix.

    Range: finite integer or real costs. Time: O(n^2 m) for n rows and m columns.
    """
    cost = list(cost)
    n, m = len(cost), len(cost[0]) if cost else 0
    if n > m or any(len(costs) != m for costs in cost):
        raise ValueError("the rows must be equally long, and no more than the columns")
    far: Any = 8 * max([max(max(costs), -min(costs)) for costs in cost], default=0) + 1
    if far == float("inf"):
        raise ValueError("a cost is too great: forbid a pair with 10**15 or so")
    # Invariant: each row so far holds a column at which cost + price is least.
    # A free column has price 0.
    price, owner, before, order, held = [0] * m, [-1] * m, [0] * m, list(range(m)), [0] * n
    for row in range(n):
        distance = [far] * m
        unsettled = m  # Dijkstra's search has settled the columns from order[unsettled] on
        i, offset = row, 0
        while True:
            costs, reached, nearest = cost[i], far, 0
            for k in range(unsettled):
                j = order[k]
                there, known = offset + costs[j] + price[j], distance[j]
                if there < known:
                    distance[j] = known = there
                    before[j] = i
                if known <= reached and (known < reached or owner[j] < 0):
                    reached, nearest = known, k
            unsettled -= 1
            j = order[nearest]
            order[nearest], order[unsettled] = order[unsettled], j
            i = owner[j]
            if i < 0:
                break
            offset = reached - cost[i][j] - price[j]
        for settled in order[unsettled:]:
            price[settled] += reached - distance[settled]
        while i != row:
            i = owner[j] = before[j]
            j, held[i] = held[i], j
    return sum(cost[row][held[row]] for row in range(n)), held
