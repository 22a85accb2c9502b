from collections.abc import Iterable
from typing import Any


def count_inversions(values: Iterable[Any]) -> int:
    """Return the number of pairs i < j with values[i] > values[j].
    That is the least number of swaps of neighbours that sort the list.

    Range: any values that < orders. Time: O(n log n).
    """
    items = list(values)
    n = len(items)
    seen = [0] * n  # a Fenwick tree, from the right, of the indices of lesser values
    inversions = 0
    for index in sorted(range(n), key=items.__getitem__):  # equal values keep their order
        i = index + 1
        while i < n:
            inversions += seen[i]
            i += i & -i
        while index:
            seen[index] += 1
            index &= index - 1
    return inversions
