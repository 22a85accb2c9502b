from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._convolve import _convolve
from snippets.algebra._series import _extend_inverse
from snippets.euclid._integer import _integer
from snippets.modular.inverse import inverse


def interpolate(x: Iterable[int], y: Iterable[int], p: int = 1000000007) -> list[int]:  # {{ M }}
    """Return the n coefficients, from the constant on, of the polynomial f with
    f(x[i]) == y[i] (mod p).

    Range: any integers; prime p; the x differ modulo p, or it raises. Time: O(n log^2 n).
    """
    p = _integer(p)
    x, y = _coefficients(x, p), _coefficients(y, p)
    n = len(x)
    if len(y) != n:
        raise ValueError("there must be as many y as x")
    if n == 0:
        return []
    # Node i has the children 2i and 2i + 1. q[i] is the product of 1 - x*t over its leaves.
    q = [[1]] * n + [[1, -v] for v in x]
    for i in range(n - 1, 0, -1):
        q[i] = _convolve(q[2 * i], q[2 * i + 1], p)
    # Downwards, f[i] is the terms just below t^n of slope / q[i], one for each leaf. At a leaf,
    # that is the product of its x less each other x.
    slope, g = [(n - i) * q[1][i] for i in range(n)], [1]
    _extend_inverse(q[1], g, n, p)
    f = [[], _convolve(slope, g, p)[:n]]
    for i in range(2, 2 * n):
        f.append(_convolve(f[i // 2], q[i ^ 1], p)[len(q[i ^ 1]) - 1 : len(f[i // 2])])
    for i in range(n):
        scale = inverse(f[n + i][0], p)
        if scale < 0:
            raise ValueError("the x must differ modulo the prime p")
        f[n + i] = [y[i] * scale % p]
    for i in range(n - 1, 0, -1):  # upwards, f[i] / q[i] is the sum of the children's fractions
        left, right = _convolve(f[2 * i], q[2 * i + 1], p), _convolve(f[2 * i + 1], q[2 * i], p)
        f[i] = [(left[j] + right[j]) % p for j in range(len(left))]
    return f[1][::-1]
