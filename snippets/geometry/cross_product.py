from collections.abc import Sequence


def cross_product(a: Sequence[int], b: Sequence[int], c: Sequence[int] = (0, 0)) -> int:
    """Return the cross product of b - a and c - a; without c, that of a and b. It is twice the area
    of the triangle a, b, c: positive if these go counterclockwise, and 0 if they are in line.

    Range: pairs (x, y) of any numbers. Time: O(1).
    """
    (ax, ay), (bx, by), (cx, cy) = a, b, c
    return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)
