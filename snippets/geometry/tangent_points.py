import math
from collections.abc import Sequence

from snippets.geometry._either_side import _either_side


def tangent_points(
    p: Sequence[float], center: Sequence[float], radius: float
) -> list[tuple[float, float]]:
    """Return the points (x, y) where lines through p touch a circle: none if p is inside, and p if
    it is on the circle. Of two, the first is on the right as one looks from the center to p.
    Whether p is on the circle is decided exactly for integers, and by rounding for reals.

    Range: pairs (x, y) of any numbers; radius >= 0. Time: O(1).
    """
    (px, py), (x, y) = p, center
    ux, uy = px - x, py - y
    squared = ux * ux + uy * uy
    room = squared - radius * radius
    if room < 0:
        return []
    scale = radius / (squared or 1)
    along = radius * scale
    return _either_side(x + ux * along, y + uy * along, -uy, ux, math.sqrt(room) * scale)
