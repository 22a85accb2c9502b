import array

from snippets.modular.inverse import inverse
from snippets.primes.factor import factor


class BinomialMod:
    """After choose = BinomialMod(m), choose(n, k) returns C(n, k) mod m; 0 unless 0 <= k <= n.

    Range: 1 <= m < 2^63; any n and k for which min(n, q) words fit in memory, for each prime
    power q of m. Time: O(log n + log q) a call for each q, plus growing the tables on demand.
    """

    def __init__(self, m: int = 1000000007) -> None:  # {{ M }}
        primes = factor(m)
        self._m = m
        self._parts = [(p, p ** primes.count(p), array.array("q", [1])) for p in set(primes)]

    def __call__(self, n: int, k: int) -> int:
        if not 0 <= k <= n:
            return 0
        total = 0
        for p, q, units in self._parts:  # units[i] is i! without the multiples of p, mod q
            for i in range(len(units), min(n + 1, q)):
                units.append(units[-1] * (i if i % p else 1) % q)
            rest = self._m // q
            a, b, c, top, bottom = n, k, n - k, 1, rest % q
            while a and top:  # a! = units[q - 1]^(a // q) * units[a % q] * p^(a // p) * (a // p)!
                top = top * units[a % q] % q
                bottom = bottom * units[b % q] % q * units[c % q] % q
                if a // q > b // q + c // q:  # by one at most
                    top = top * units[q - 1] % q
                a, b, c = a // p, b // p, c // p
                if a > b + c:
                    top = top * p % q
            if top:
                total += top * inverse(bottom, q) % q * rest  # 0 modulo the other prime powers
        return total % self._m
