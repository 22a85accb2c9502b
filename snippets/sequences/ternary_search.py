from collections.abc import Callable
from typing import Any

from snippets.euclid._integer import _integer


def ternary_search(left: int, right: int, cost: Callable[[int], Any]) -> int:
    """Return the first integer in [left, right) at which cost is least, or right if the range is
    empty. For the greatest, negate the cost.

    Range: left <= right; cost falls strictly and then never falls, as a convex function does.
    Time: about 1.44 log2(right - left) calls (Fibonacci search).
    """
    left, right = _integer(left), _integer(right)
    if left >= right:
        return right
    a = b = 1
    while a + b <= right - left:
        a, b = b, a + b
    back = left - 1
    best, ahead = back + a, back + a + b
    least = cost(best)
    # Invariant: the answer is strictly between back and ahead, on either side of best. Their
    # distances from best are Fibonacci numbers in a row, and that of back is the lesser.
    while ahead - best != best - back:
        other = ahead - best + back
        value = cost(other) if other < right else least
        if value < least or (value == least and other < best):
            back, best, least = best, other, value
        else:
            back, ahead = other, back
    return best
