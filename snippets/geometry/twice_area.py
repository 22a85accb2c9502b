from collections.abc import Iterable, Sequence


def twice_area(polygon: Iterable[Sequence[int]]) -> int:
    """Return twice the area of a polygon: positive if its corners go counterclockwise, and negative
    if clockwise. For integer corners, that is an integer.

    Range: pairs (x, y) of any numbers, in order along sides that do not cross. Time: O(n).
    """
    corners = iter(polygon)
    x0, y0 = next(corners, (0, 0))  # measured from here, reals that are far out lose no digits
    total = ux = uy = 0
    for x, y in corners:
        vx, vy = x - x0, y - y0
        total += ux * vy - uy * vx
        ux, uy = vx, vy
    return total
