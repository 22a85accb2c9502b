import array

from snippets.modular.inverse import inverse


class BinomialPrime:
    """After choose = BinomialPrime(p), choose(n, k) returns C(n, k) mod p; 0 unless 0 <= k <= n.
    It also gives its tables of factorials and their inverses.

    Range: prime p < 2^63; any n and k for which two tables of min(n, p) words fit in memory.
    Time: O(1) a call, O(log n) if n >= p (Lucas' theorem), plus growing the tables on demand.
    """

    def __init__(self, p: int = 1000000007) -> None:  # {{ M }}
        self._p = p
        self._factorials = array.array("q", [1])
        self._inverses = array.array("q", [1])

    def _grow(self, size: int) -> None:
        p, factorials, inverses = self._p, self._factorials, self._inverses
        old, x = len(factorials), factorials[-1]
        for i in range(old, size):
            x = x * i % p
            factorials.append(x)
        inverses.extend(factorials[old:])
        x = inverse(x, p)
        if x < 0:
            raise ValueError("BinomialPrime takes a prime modulus, not a size")
        for i in range(size - 1, old - 1, -1):
            inverses[i] = x
            x = x * i % p

    def __call__(self, n: int, k: int) -> int:
        p, factorials, inverses = self._p, self._factorials, self._inverses
        result = 1 if 0 <= k <= n else 0
        while k and result:  # one factor for each digit in base p
            a, b, n, k = n % p, k % p, n // p, k // p
            if a < b:
                return 0
            if a >= len(factorials):
                self._grow(min(p, a + a // 8 + 1))
            result = result * factorials[a] % p * inverses[b] % p * inverses[a - b] % p
        return result

    def factorial(self, n: int) -> int:
        """Return n! mod p, or -1 if n < 0.

        Time: O(1), plus growing the tables.
        """
        if not 0 <= n < self._p:
            return -1 if n < 0 else 0
        if n >= len(self._factorials):
            self._grow(min(self._p, n + n // 8 + 1))
        return self._factorials[n]

    def inverse_factorial(self, n: int) -> int:
        """Return 1 / n! mod p: 0 if n < 0, and -1 if n >= p, where there is none.

        Time: O(1), plus growing the tables.
        """
        if self.factorial(n) > 0:
            return self._inverses[n]
        return 0 if n < 0 else -1
