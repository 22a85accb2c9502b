import math
from collections.abc import Callable, Iterable

from snippets.arithmetic._sums_of_powers import _sums_of_powers
from snippets.euclid._integer import _integer


def multiplicative_prefix_sums(
    n: int,
    polynomial: Iterable[int],
    at_power: Callable[[int, int], int],
    m: int = 1000000007,  # {{ M }}
) -> list[int]:
    """Return the sums of a multiplicative f from 1 up to each of floor_quotients(n), modulo a prime
    m. At a prime, f(p) is the sum of polynomial[k] * p^k; for e >= 2, f(p^e) is at_power(p, e).
    Time: O(n^(3/4))."""
    n, m = max(_integer(n), 0), _integer(m)
    root = int(math.sqrt(n))
    bounds = list(range(root + 1)) + [n // z for z in range(n // (root + 1), 0, -1)]
    primes = [p for p in range(2, root + 1) if all(p % d for d in range(2, int(p**0.5) + 1))]
    f = [0] * len(bounds)

    def at(v: int) -> int:
        return v if v <= root else len(bounds) - n // v

    for k, coefficient in enumerate(map(_integer, polynomial)):  # sum f over the primes
        s = _sums_of_powers(n, k, m)
        for p in primes:
            for i in range(len(bounds) - 1, at(p * p) - 1, -1):
                s[i] = (s[i] - (s[p] - s[p - 1]) * (s[at(bounds[i] // p)] - s[p - 1])) % m
        for i in range(1, len(bounds)):
            f[i] = (f[i] + coefficient * (s[i] - s[1])) % m
    for p in reversed(primes):  # add the composites whose least prime is p
        values = [f[p] - f[p - 1]]
        while p ** (len(values) + 1) <= n:
            values.append(_integer(at_power(p, len(values) + 1)) % m)
        for i in range(len(bounds) - 1, at(p * p) - 1, -1):
            rest, e = bounds[i] // p, 1
            while rest >= p:
                f[i] = (f[i] + values[e - 1] * (f[at(rest)] - f[p]) + values[e]) % m
                rest, e = rest // p, e + 1
    return [(total + 1) % m for total in f[1:]]
