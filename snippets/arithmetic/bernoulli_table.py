from snippets.algebra._reciprocals import _reciprocals
from snippets.algebra._series import _extend_inverse
from snippets.euclid._integer import _integer


def bernoulli_table(n: int, p: int = 1000000007) -> list[int]:  # {{ M }}
    """Return the Bernoulli numbers B(0) to B(n) modulo p, where B(1) is -1/2.

    Range: n >= 0; a prime p > n + 1, or it raises. Time: O(n log n).
    """
    n, p = _integer(n), _integer(p)
    # B(i) / i! are the terms of x / (e^x - 1), whose inverse has the terms 1 / (i + 1)!.
    a = _reciprocals(n + 2, p)[1:]
    for i in range(1, n + 1):
        a[i] = a[i - 1] * a[i] % p
    table, factorial = a[:1], 1
    _extend_inverse(a, table, n + 1, p)
    for i in range(1, n + 1):
        factorial = factorial * i % p
        table[i] = table[i] * factorial % p
    return table
