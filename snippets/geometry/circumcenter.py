from collections.abc import Sequence
from typing import Optional


def circumcenter(
    a: Sequence[float], b: Sequence[float], c: Sequence[float]
) -> Optional[tuple[float, float]]:
    """Return the center (x, y) of the circle through a, b and c, or None if they are in line.
    That is decided exactly for integers, and by rounding for reals.

    Range: pairs (x, y) of any numbers. Time: O(1).
    """
    (ax, ay), (bx, by), (cx, cy) = a, b, c
    ux, uy, vx, vy = bx - ax, by - ay, cx - ax, cy - ay
    turn = ux * vy - uy * vx
    if turn == 0:
        return None
    along = (vx * (cx - bx) + vy * (cy - by)) / turn  # the bisector of a and b
    return ax + (ux - uy * along) / 2, ay + (uy + ux * along) / 2
