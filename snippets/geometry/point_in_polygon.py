from collections.abc import Iterable, Sequence


def point_in_polygon(point: Sequence[int], polygon: Iterable[Sequence[int]]) -> int:
    """Return 0 if the point is outside the polygon, 1 if it is on a side, and 2 if it is inside.
    Where sides cross, inside is where a ray from the point crosses an odd number of them.
    With real coordinates, rounding may decide for a point that is all but on a side.

    Range: pairs (x, y) of any numbers; the corners in order, either way round. Time: O(n).
    """
    corners = list(polygon)
    if not corners:
        return 0
    (x, y), (ax, ay) = point, corners[-1]
    inside = False
    for bx, by in corners:
        if (ay > y) != (by > y):  # the side has the point's height
            turn = (bx - ax) * (y - ay) - (by - ay) * (x - ax)
            if turn == 0:
                return 1
            inside ^= (turn > 0) == (by > y)  # it passes on the right
        elif by == y and (bx == x or (ay == y and (ax < x) != (bx < x))):
            return 1
        ax, ay = bx, by
    return 2 if inside else 0
