from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._inverts import _inverts
from snippets.algebra._subset_sums import _subset_sums
from snippets.euclid._integer import _integer


def subset_transform(a: Iterable[int], invert: bool = False, m: int = 0) -> list[int]:
    """Return for each s the sum of a[t] over the subsets t of s, as bit masks: t & s == t.
    Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
    A product of two transforms, term by term, is the transform of the convolution by or.

    Range: any integers; any length. Time: O(n log n).
    """
    m = _integer(m)
    b = _coefficients(a, m)
    size = len(b)
    b += [0] * ((1 << (size - 1).bit_length()) - size)
    _subset_sums(b, -1 if _inverts(invert) else 1)
    del b[size:]
    return [x % m for x in b] if m else b
