from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._inverts import _inverts
from snippets.algebra._prime_steps import _prime_steps
from snippets.euclid._integer import _integer


def divisor_transform(a: Iterable[int], invert: bool = False, m: int = 0) -> list[int]:
    """Return for each i >= 1 the sum of a[d] over the divisors d of i; a[0] stays as it is.
    Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
    A product of two transforms, term by term, is the transform of the convolution by lcm.

    Range: any integers; any length. Time: O(n log log n).
    """
    m = _integer(m)
    b = _coefficients(a, m)
    sign = -1 if _inverts(invert) else 1
    for p, steps in _prime_steps(len(b), not invert):
        for i in steps:
            b[i * p] += sign * b[i]
    return [x % m for x in b] if m else b
