from collections.abc import Sequence
from typing import Optional


def line_intersection(
    a: Sequence[float], b: Sequence[float], c: Sequence[float], d: Sequence[float]
) -> Optional[tuple[float, float]]:
    """Return the point (x, y) where the line through a and b meets the one through c and d, or None
    if they are parallel or the same. That is decided exactly for integers, and by rounding for
    reals.

    Range: pairs (x, y) of any numbers; a != b and c != d. Time: O(1).
    """
    (ax, ay), (bx, by), (cx, cy), (dx, dy) = a, b, c, d
    ux, uy, vx, vy = bx - ax, by - ay, dx - cx, dy - cy
    turn = ux * vy - uy * vx
    if turn == 0:
        return None
    along = ((cx - ax) * vy - (cy - ay) * vx) / turn
    return ax + ux * along, ay + uy * along
