from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._series import _extend_inverse
from snippets.euclid._integer import _integer
from snippets.modular.inverse import inverse


def series_inverse(a: Iterable[int], m: int = 1000000007) -> list[int]:  # {{ M }}
    """Return the first len(a) terms of the power series 1/a, modulo m. For more, pad a with zeros.

    Range: any integers; m >= 1, prime or not; a[0] coprime to m, or it raises. Time: O(n log n).
    """
    m = _integer(m)
    a = _coefficients(a, m)
    g = [inverse(x, m) for x in a[:1]]
    if g == [-1]:
        raise ValueError("the constant term must have an inverse")
    _extend_inverse(a, g, len(a), m)
    return g
