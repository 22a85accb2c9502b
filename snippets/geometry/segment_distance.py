import math
from collections.abc import Sequence


def segment_distance(p: Sequence[float], a: Sequence[float], b: Sequence[float]) -> float:
    """Return the distance from p to the segment from a to b, which may be a single point.

    Range: pairs (x, y) of any numbers. Time: O(1).
    """
    (x, y), (ax, ay), (bx, by) = p, a, b
    ux, uy, vx, vy = bx - ax, by - ay, x - ax, y - ay
    if ux * vx + uy * vy <= 0:
        return math.sqrt(vx * vx + vy * vy)
    vx, vy = x - bx, y - by
    if ux * vx + uy * vy >= 0:
        return math.sqrt(vx * vx + vy * vy)
    return abs(ux * vy - uy * vx) / math.sqrt(ux * ux + uy * uy)
