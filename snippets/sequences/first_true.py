from collections.abc import Callable

from snippets.euclid._integer import _integer


def first_true(left: int, right: int, holds: Callable[[int], object]) -> int:
    """Return the least integer in [left, right) for which holds is true, or right if there is none.
    This is binary search. For the last x that passes a test, take the first that fails it, less 1.

    Range: left <= right; holds is false up to some point, and true from there on.
    Time: O(log(right - left)) calls.
    """
    left, right = _integer(left), _integer(right)
    while left < right:  # invariant: the answer is from left to right
        middle = (left + right) >> 1
        if holds(middle):
            right = middle
        else:
            left = middle + 1
    return left
