from collections.abc import Callable
from typing import Any


def ternary_search_real(
    left: float, right: float, cost: Callable[[float], Any], tolerance: float = 1e-12
) -> float:
    """Return a real from left to right at which cost is least, to within tolerance. For the
    greatest, negate the cost. A smooth cost is so flat there that only about half of the place's
    digits are right, though nearly all of the cost's are.

    Range: finite left <= right; cost falls strictly and then never falls, as a convex function
    does. Time: about 1.44 log2((right - left) / tolerance) calls (golden-section search).
    """
    golden = 0.3819660112501051  # (3 - sqrt 5) / 2
    back, ahead = float(left), float(right)
    best = back + golden * (ahead - back)
    least = cost(best)
    # Invariant: the answer is between back and ahead, and best is closer to back.
    while abs(ahead - back) > tolerance:
        other = best + golden * (ahead - best)
        if other == best:
            break
        value = cost(other)
        if value < least or (value == least and other < best):
            back, best, least = best, other, value
        else:
            back, ahead = other, back
    return best
