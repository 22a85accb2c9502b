from collections.abc import Iterable, Sequence

from snippets.geometry.convex_hull import convex_hull


def furthest_pair(points: Iterable[Sequence[int]]) -> tuple[int, int, int]:
    """Return (squared_distance, i, j) for two points that are furthest from each other, with
    indices i < j. All three are -1 if there are fewer than two points.

    Range: pairs (x, y) of any numbers, which may repeat. Time: O(n log n).
    """
    pairs = [(x, y) for x, y in points]
    if len(pairs) < 2:
        return -1, -1, -1
    hull = convex_hull(pairs)
    n, last = len(hull), hull.index(max(hull))
    if n == 1:
        return 0, 0, 1
    hull.append(hull[0])
    most, a, b = 0, 0, last
    i, j = 0, last
    # Two parallel lines turn around the hull: one along its lower chain, and one along its upper.
    while i < last or j < n:
        (px, py), (qx, qy) = hull[i], hull[j]
        squared = (px - qx) * (px - qx) + (py - qy) * (py - qy)
        if squared > most:
            most, a, b = squared, i, j
        lower_turns = j == n
        if i < last and j < n:
            (rx, ry), (sx, sy) = hull[i + 1], hull[j + 1]
            lower_turns = (rx - px) * (sy - qy) < (ry - py) * (sx - qx)
        if lower_turns:
            i += 1
        else:
            j += 1
    i, j = pairs.index(hull[a]), pairs.index(hull[b])
    return most, min(i, j), max(i, j)
