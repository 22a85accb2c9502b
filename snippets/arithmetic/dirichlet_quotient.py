import math
from collections.abc import Iterable

from snippets.arithmetic._dirichlet import _dirichlet_product, _dirichlet_table
from snippets.euclid._integer import _integer
from snippets.modular.inverse import inverse


def dirichlet_quotient(
    n: int,
    h: Iterable[int],
    g: Iterable[int],
    m: int = 1000000007,  # {{ M }}
) -> list[int]:
    """Return the f for which dirichlet_product(n, f, g, m) is h. If h is all ones, f is g's
    inverse. Each of the three lists holds its function's sums from 1 up to each of
    floor_quotients(n).

    Range: any integers; n <= 10^13; m >= 1, prime or not; g(1) coprime to m, or it raises.
    Time: O(n^(2/3)).
    """
    n, m = max(_integer(n), 0), _integer(m)
    h, g = _dirichlet_table(n, h, m), _dirichlet_table(n, g, m)
    if n == 0:
        return []
    size, root, scale = len(h), int(math.sqrt(n)), inverse(g[1], m)
    if scale < 0:
        raise ValueError("the divisor's first value must have an inverse")
    f = [0] * size
    for x in range(1, root + 1):  # until now, f[x] gathered what smaller values add to h(x)
        value = (h[x] - h[x - 1] - f[x]) * scale % m
        for y in range(2, root // x + 1):
            f[x * y] = (f[x * y] + value * (g[y] - g[y - 1])) % m
        f[x] = (f[x - 1] + value) % m
    # With 0 for the sums beyond the root, the product up to n // z lacks each g(y) * f[n // (z*y)].
    known, last = _dirichlet_product(n, f, g, m), size - root - 1
    for z in range(last, 0, -1):
        total = known[size - z]
        for y in range(2, last // z + 1):
            total = (total + (g[y] - g[y - 1]) * f[size - z * y]) % m
        f[size - z] = (h[size - z] - total) * scale % m
    return f[1:]
