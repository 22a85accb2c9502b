from collections.abc import Iterable, Sequence


def closest_pair(points: Iterable[Sequence[int]]) -> tuple[int, int, int]:
    """Return (squared_distance, i, j) for two points that are closest to each other, with indices
    i < j. All three are -1 if there are fewer than two points.

    Range: pairs (x, y) of any numbers, which may repeat.
    Time: O(n log^2 n) at worst, and one sort for points that are spread out.
    """
    given = list(points)
    n = len(given)
    if n < 2:
        return -1, -1, -1
    xs, ys = [x for x, _ in given], [y for _, y in given]
    if max(xs) - min(xs) < max(ys) - min(ys):  # cuts across the longer side pass fewer points
        xs, ys = ys, xs
    indices = sorted(range(n), key=xs.__getitem__)  # below, a point is its place in this order
    xs, ys = [xs[i] for i in indices], [ys[i] for i in indices]
    least, a, b = (xs[0] - xs[1]) ** 2 + (ys[0] - ys[1]) ** 2, 0, 1

    def is_near(gap: int) -> bool:
        return gap * gap < least

    width = 1
    while width < n:  # invariant: no run of this width has a pair that is closer than a and b
        for middle in range(width, n, 2 * width):  # two runs meet here
            start = stop = middle
            while start > middle - width and is_near(xs[middle] - xs[start - 1]):
                start -= 1
            while stop < min(n, middle + width) and is_near(xs[stop] - xs[middle - 1]):
                stop += 1
            strip = sorted(range(start, stop), key=ys.__getitem__)
            for k, p in enumerate(strip):
                while k and is_near(ys[p] - ys[strip[k - 1]]):
                    k -= 1
                    q = strip[k]
                    dx, dy = xs[p] - xs[q], ys[p] - ys[q]
                    if dx * dx + dy * dy < least:
                        least, a, b = dx * dx + dy * dy, p, q
        width *= 2
    return least, min(indices[a], indices[b]), max(indices[a], indices[b])
