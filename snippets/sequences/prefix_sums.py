from collections.abc import Iterable


def prefix_sums(values: Iterable[int]) -> list[int]:
    """Return the n + 1 sums of the first 0, 1, ..., n values.
    The values in [left, right) add up to sums[right] - sums[left].

    Range: any numbers. Time: O(n).
    """
    sums = [0]
    total = 0
    for value in values:
        total = total + value
        sums.append(total)
    return sums
