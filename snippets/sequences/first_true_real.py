from collections.abc import Callable


def first_true_real(
    left: float, right: float, holds: Callable[[float], object], tolerance: float = 1e-12
) -> float:
    """Return the real from left to right at which holds turns true, or right if it never does.
    The result is too great by at most tolerance, or by one step of its type if that is more.

    Range: finite left <= right; holds is false up to some point, and true from there on.
    Time: O(log((right - left) / tolerance)) calls.
    """
    left, right = float(left), float(right)
    while right - left > tolerance:
        middle = 0.5 * left + 0.5 * right
        if not left < middle < right:
            break
        if holds(middle):
            right = middle
        else:
            left = middle
    return right
