from collections.abc import Sequence


def line_projection(
    p: Sequence[float], a: Sequence[float], b: Sequence[float]
) -> tuple[float, float]:
    """Return the point (x, y) of the line through a and b that is closest to p, or a if a == b.

    Range: pairs (x, y) of any numbers. Time: O(1).
    """
    (x, y), (ax, ay), (bx, by) = p, a, b
    ux, uy = bx - ax, by - ay
    along = (ux * (x - ax) + uy * (y - ay)) / (ux * ux + uy * uy or 1)
    return ax + ux * along, ay + uy * along
