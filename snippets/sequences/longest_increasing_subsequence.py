from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from typing import Any


def longest_increasing_subsequence(values: Iterable[Any], strict: bool = True) -> list[int]:
    """Return the indices of a longest subsequence whose values increase, in order.
    If strict is false, equal values may follow each other.

    Range: any values that < orders. Time: O(n log n).
    """
    place = bisect_left if strict else bisect_right
    tails: list[Any] = []  # tails[k] is the least value that ends a subsequence of k + 1
    earlier = list(values)  # becomes, for each value, how many precede it in its best subsequence
    for i, value in enumerate(earlier):
        earlier[i] = k = place(tails, value)
        if k < len(tails):
            tails[k] = value
        else:
            tails.append(value)
    indices = [0] * len(tails)
    i = len(earlier)
    for k in range(len(tails) - 1, -1, -1):
        i -= 1
        while earlier[i] != k:
            i -= 1
        indices[k] = i
    return indices
