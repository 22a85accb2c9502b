from collections.abc import Iterable

from snippets.arithmetic._dirichlet import _dirichlet_product, _dirichlet_table
from snippets.euclid._integer import _integer


def dirichlet_product(
    n: int,
    f: Iterable[int],
    g: Iterable[int],
    m: int = 1000000007,  # {{ M }}
) -> list[int]:
    """Return the prefix sums of h modulo m, where h(k) is the sum of f(d) * g(k / d) over d
    dividing k. Each of the three lists holds its function's sums from 1 up to each of
    floor_quotients(n).

    Range: any integers; n <= 10^13; m >= 1, prime or not. Time: O(n^(2/3)).
    """
    n, m = max(_integer(n), 0), _integer(m)
    return _dirichlet_product(n, _dirichlet_table(n, f, m), _dirichlet_table(n, g, m), m)[1:]
