import math

from snippets.euclid._integer import _integer


class DiscreteLogTable:
    """Many discrete logarithms to one base g, modulo one prime p. For a few, take discrete_log.

    Range: prime p < 2^31, and g is a primitive root of it; anything else stops the program with a
    message. Time: O(p^(3/4) / sqrt(log p)) to build, with memory for as many entries.
    """

    def __init__(self, g: int, p: int = 1000000007) -> None:  # {{ M }}
        p = _integer(p)
        if not 1 < p < 1 << 31:
            raise ValueError("the modulus must be a prime below 2^31")
        g, size = _integer(g) % p, int(math.sqrt(p)) + 2
        orders = {e for d in range(1, size) if (p - 1) % d == 0 for e in (d, (p - 1) // d)}
        if [e for e in orders if pow(g, e, p) == 1] != [p - 1]:
            raise ValueError("the modulus must be a prime, and the base a primitive root of it")
        steps, power = int(math.sqrt(p * size / 32)) + 1, 1
        baby = {}  # all primes share one table of baby steps
        for j in range(steps):
            baby[power] = j
            power = power * g % p
        giant, logs = pow(power, p - 2, p), [0, 0] + [-1] * (size - 2)
        for q in range(2, min(size, p)):
            if logs[q] < 0:  # a prime
                x, v = 0, q
                while v not in baby:
                    x, v = x + steps, v * giant % p
                logs[q] = x + baby[v]
            for i in range(2, min(q, (size - 1) // q) + 1):
                logs[i * q] = logs[i] + logs[q]
        self._p, self._logs = p, logs

    def log(self, a: int) -> int:
        """Return the least x >= 0 with g^x == a (mod p), or -1 if p divides a.

        Range: any a. Time: O(log p).
        """
        p, logs = self._p, self._logs
        x, v = 0, _integer(a) % p
        if v == 0:
            return -1
        while v >= len(logs):  # q*v == -r and (q + 1)*v == v - r; one of them halves v
            q = p // v
            r = p - q * v
            if 2 * r > v:
                x, v = x - logs[q + 1], v - r
            else:
                x, v = x + p // 2 - logs[q], r
        return (x + logs[v]) % (p - 1)
