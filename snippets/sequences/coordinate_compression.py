from bisect import bisect_left
from collections.abc import Iterable
from typing import Any


def coordinate_compression(values: Iterable[Any]) -> tuple[list[Any], list[int]]:
    """Return (distinct, ranks): the different values in increasing order, and each value's index
    among them, so that distinct[ranks[i]] == values[i].

    Range: any values that < orders. Time: O(n log n).
    """
    values = list(values)
    distinct: list[Any] = []
    for value in sorted(values):  # a set would be slow on values that were chosen to collide
        if not distinct or distinct[-1] < value:
            distinct.append(value)
    return distinct, [bisect_left(distinct, value) for value in values]
