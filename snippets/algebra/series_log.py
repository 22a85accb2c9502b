from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._convolve import _convolve
from snippets.algebra._reciprocals import _reciprocals
from snippets.algebra._series import _extend_inverse
from snippets.euclid._integer import _integer


def series_log(a: Iterable[int], p: int = 1000000007) -> list[int]:  # {{ M }}
    """Return the first len(a) terms of the power series log(a), modulo p.
    For more, pad a with zeros.

    Range: any integers; a[0] == 1 and a prime p >= len(a), or it raises. Time: O(n log n).
    """
    p = _integer(p)
    a = _coefficients(a, p)
    g, over = [1 % p], _reciprocals(len(a), p)
    if a and a[0] != g[0]:
        raise ValueError("the constant term must be 1")
    _extend_inverse(a, g, len(a), p)
    slope = _convolve([i * a[i] for i in range(len(a))], g, p)  # x times the derivative of log(a)
    return [slope[i] * over[i] % p for i in range(len(a))]
