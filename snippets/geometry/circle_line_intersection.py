import math
from collections.abc import Sequence

from snippets.geometry._either_side import _either_side


def circle_line_intersection(
    center: Sequence[float], radius: float, a: Sequence[float], b: Sequence[float]
) -> list[tuple[float, float]]:
    """Return the 0, 1 or 2 points (x, y) where a circle meets the line through a and b, in the
    order from a to b. Whether they just touch is decided exactly for integers, and by rounding for
    reals.

    Range: pairs (x, y) of any numbers; a != b; radius >= 0. Time: O(1).
    """
    (x, y), (ax, ay), (bx, by) = center, a, b
    ux, uy = bx - ax, by - ay
    squared, side = ux * ux + uy * uy, ux * (y - ay) - uy * (x - ax)
    if squared == 0:
        raise ValueError("a line needs two different points")
    room = radius * radius * squared - side * side
    if room < 0:
        return []
    away = side / squared
    return _either_side(x + uy * away, y - ux * away, ux, uy, math.sqrt(room) / squared)
