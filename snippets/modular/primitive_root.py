import math

from snippets.primes.factor import factor


def primitive_root(m: int = 1000000007) -> int:  # {{ M }}
    """Return the least g >= 0 whose powers give every residue coprime to m, or -1 if none does.

    Range: m >= 1, prime or not; exact where is_prime is. Time: that of factor(m), twice.
    """
    if m <= 4:
        return m - 1
    odd = m if m % 2 else m // 2
    primes = factor(odd)
    if primes[0] == 2 or primes[0] != primes[-1]:  # only p^k and 2 * p^k, p odd, have one
        return -1
    order = odd - odd // primes[0]
    exponents = [order // q for q in sorted(set(factor(order)))]
    g = 2
    while math.gcd(g, m) > 1 or any(pow(g, e, m) == 1 for e in exponents):
        g += 1
    return g
