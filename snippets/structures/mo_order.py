from collections.abc import Iterable, Sequence


def mo_order(queries: Iterable[Sequence[int]]) -> list[int]:
    """Return the indices of q ranges (left, right) in an order for Mo's algorithm: a window that
    visits them so moves its ends O(n sqrt(q) + q) steps in all, where n is the greatest right.

    Range: 0 <= left <= right. Time: O(q log q).
    """
    ranges = list(queries)
    n = max((each[1] for each in ranges), default=0)
    # The left end moves q * width / 3 steps, and the right end n / 2 in each strip.
    width = n // (int((2 * len(ranges) // 3) ** 0.5) + 1) + 1
    keys = []
    for each in ranges:  # the right end goes up in one strip of left ends, and down in the next
        strip = each[0] // width
        keys.append(strip * (n + 1) + (n - each[1] if strip & 1 else each[1]))
    return sorted(range(len(keys)), key=keys.__getitem__)
