from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._convolve import _convolve
from snippets.algebra._reciprocals import _reciprocals
from snippets.algebra._series import _extend_inverse
from snippets.euclid._integer import _integer


def series_exp(a: Iterable[int], p: int = 1000000007) -> list[int]:  # {{ M }}
    """Return the first len(a) terms of the power series exp(a), modulo p.
    For more, pad a with zeros.

    Range: any integers; a[0] == 0 and a prime p >= len(a), or it raises. Time: O(n log n).
    """
    p = _integer(p)
    a = _coefficients(a, p)
    if a and a[0]:
        raise ValueError("the constant term must be 0")
    n = len(a)
    slope, over = [i * a[i] % p for i in range(n)], _reciprocals(n, p)
    f, g = [1 % p], [1 % p]
    # f has h terms of exp(a), and g is 1/f. x * (a - log f)' is g times slope * f from x^h on.
    while len(f) < n:
        h = len(f)
        more = min(h, n - h)
        _extend_inverse(f, g, more, p)
        error = _convolve(slope[: h + more], f, p)[h : h + more]
        error = _convolve(error, g[:more], p)
        f += _convolve([error[i] * over[h + i] for i in range(more)], f[:more], p)[:more]
    return f[:n]
