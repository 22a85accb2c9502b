import math
from collections.abc import Sequence

from snippets.geometry._either_side import _either_side


def circle_intersection(
    a: Sequence[float], r: float, b: Sequence[float], s: float
) -> list[tuple[float, float]]:
    """Return the 0, 1 or 2 points (x, y) where the circle around a of radius r meets the one around
    b of radius s. Of two, the first is on the right as one looks from a to b. Circles with one
    center give none, even if they are the same. Whether they just touch is decided exactly for
    integers, and by rounding for reals.

    Range: pairs (x, y) of any numbers; r, s >= 0. Time: O(1).
    """
    (ax, ay), (bx, by) = a, b
    ux, uy = bx - ax, by - ay
    squared = ux * ux + uy * uy
    outer, inner = (r + s) * (r + s) - squared, squared - (r - s) * (r - s)
    if squared == 0 or outer < 0 or inner < 0:
        return []
    along = (squared + (r + s) * (r - s)) / squared / 2
    aside = math.sqrt(float(outer) * inner) / squared / 2
    return _either_side(ax + ux * along, ay + uy * along, -uy, ux, aside)
