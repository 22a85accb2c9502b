import math
from bisect import bisect_right
from collections.abc import Callable, Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._reciprocals import _reciprocals
from snippets.arithmetic._sums_of_powers import _sums_of_powers
from snippets.euclid._integer import _integer


class _RoughSums:
    """A number is rough if it has no prime below `least`. Up to n, it then has at most five primes,
    so the series of log and exp, with the Dirichlet product, end after five terms.
    A table has a function's sum up to v <= root at v, and that up to n // z at size - z."""

    def __init__(self, n: int, m: int) -> None:
        self.n, self.m, self.root, self.least = n, m, int(math.sqrt(n)), 2
        self.size = self.root + n // (self.root + 1) + 1
        while self.least**6 <= n:
            self.least += 1
        # In a product of two rough numbers up to n // (top + 1), neither is above the root.
        self.top = n // (self.root + 1) // self.least
        # To spare divisions, products are summed modulo m*m, where v >> bits is the sign of v.
        self.square, self.bits = m * m, 2 * m.bit_length()

    def multiply(self, t: list[int], factors: list[tuple[int, list[int]]]) -> None:
        """For each small prime p with its values, multiply t by the function that is 1 at 1 and
        values[e - 1] at p^e."""
        n, m, size, large = self.n, self.m, self.size, self.size - self.root
        steps = [0] * size
        for p, values in factors:
            for e, value in enumerate(values, 1):
                d = int(p**e)  # what lies between two quotients of n // d moves as one
                i = size - d if d < large else n // d
                for x in range(1, int(math.sqrt(n // d)) + 1):
                    z = d * (x + 1)
                    below = size - z if z < large else n // z
                    steps[size - i] += (t[x] - t[x - 1]) % m * value % m
                    if i > x:
                        steps[size - x] += (t[i] - t[below]) % m * value % m
                    i = below
            total = 0
            for i in range(size):
                total += steps[i]
                t[i] += total
                steps[i] = 0
        for i in range(size):
            t[i] %= m

    def terms(self, t: list[int]) -> tuple[list[int], list[int]]:
        places = [x for x in range(1, self.root + 1) if t[x] != t[x - 1]]
        return places, [(t[x] - t[x - 1]) % self.m for x in places]

    def add_half(
        self, h: list[int], small: Iterable[tuple[int, int]], other: list[int], start: int
    ) -> None:
        """To the sum up to n // z for each z <= top, add the products whose factor x in
        `small` is at most sqrt(n / z). The other function is 0 below `start`."""
        size, large, square, bits = self.size, self.size - self.root, self.square, self.bits
        for x, value in small:
            rest = self.n // x
            for z in range(1, min(self.top, rest // max(x, start)) + 1):
                i = size - z * x if z * x < large else int(float(rest) / float(z))
                v = h[size - z] + value * other[i] - square
                h[size - z] = v + (v >> bits & square)

    def product(self, f: list[int], first: int, g: list[int]) -> list[int]:
        """Multiply two functions on rough numbers above 1, where f is 0 below `first`."""
        n, m, root, size, top = self.n, self.m, self.root, self.size, self.top
        of_f, of_g, h = self.terms(f), self.terms(g), [0] * size
        (places, values), square, bits = of_g, self.square, self.bits
        for x, value in zip(*of_f):
            for j in range(bisect_right(places, n // (top + 1) // x)):
                k = x * places[j]
                i = k if k <= root else size - int(float(n) / float(k))
                v = h[i] + value * values[j] - square
                h[i] = v + (v >> bits & square)
        total = 0
        for i in range(size - top):
            total += h[i] % m
            h[i] = total % m
        self.add_half(h, zip(*of_f), g, self.least)  # the greater sums, by the hyperbola
        if f is not g:
            self.add_half(h, zip(*of_g), f, first)
        for z in range(1, top + 1):
            s = int(math.sqrt(n // z))
            h[size - z] = ((2 if f is g else 1) * h[size - z] - f[s] * g[s]) % m
        return h

    def add_series(self, total: list[int], u: list[int], weights: list[int]) -> None:
        """Add weights[0] * u, weights[1] * u*u and so on."""
        power, m = u, self.m
        for j, weight in enumerate(weights):
            if j:
                power = self.product(power, int(self.least**j), u)
            for i in range(self.size):
                if power[i]:
                    total[i] = (total[i] + weight * power[i]) % m


def multiplicative_prefix_sums(
    n: int,
    polynomial: Iterable[int],
    at_power: Callable[[int, int], int],
    m: int = 1000000007,  # {{ M }}
) -> list[int]:
    """Return the sums of f from 1 up to each of floor_quotients(n), modulo m, for a multiplicative
    f. At a prime, f(p) is the sum of polynomial[k] * p^k; for e >= 2, f(p^e) is at_power(p, e).
    The last is multiplicative_sum's result, which takes any modulus but is slower for a large n.

    Range: n <= 10^13; a prime m above 5 and above len(polynomial), or it raises; memory for
    14 sqrt(n) entries. Time: about n^(2/3) steps for each term of the polynomial, and once more.
    """
    n, m = max(_integer(n), 0), _integer(m)
    coefficients, over, sums = _coefficients(polynomial, m), _reciprocals(6, m), _RoughSums(n, m)
    root, size = sums.root, sums.size

    def at_prime(p: int) -> int:
        return sum(c * pow(p, k, m) % m for k, c in enumerate(coefficients)) % m

    # On rough numbers, log f is made of the logarithms of i^k, but for its values at p^2, p^3...
    logarithm, small, struck = [0] * size, [], bytearray(root + 1)
    for p in range(2, root + 1):
        if struck[p]:
            continue
        struck[p::p] = b"\1" * (root // p)
        values, rest = [at_prime(p)], n // p
        while rest >= p:
            values.append(int(_integer(at_power(p, len(values) + 1)) % m))
            rest //= p
        if p < sums.least:
            small.append((p, values))
            continue
        slope, power = values[:1], p  # slope[e - 1] is e * log f at p^e
        for e in range(2, len(values) + 1):
            power *= p
            earlier = sum(slope[j - 1] * values[e - j - 1] for j in range(1, e))
            slope.append((e * values[e - 1] - earlier) % m)
            i = power if power <= root else size - n // power
            logarithm[i] += (slope[-1] - at_prime(power)) * over[e] % m
    for i in range(1, size):
        logarithm[i] = (logarithm[i] + logarithm[i - 1]) % m
    for k, c in enumerate(coefficients):
        if c:
            u = _sums_of_powers(n, k, m)
            sums.multiply(u, [(p, [-pow(p, k, m)]) for p, _ in small])
            for i in range(1, size):
                u[i] = (u[i] - 1) % m
            sums.add_series(logarithm, u, [-c * (-1) ** j * over[j] % m for j in range(1, 6)])
            del u
    t = [1 % m] * size
    t[0] = 0
    for j in range(2, 6):
        over[j] = over[j] * over[j - 1] % m
    sums.add_series(t, logarithm, over[1:])
    sums.multiply(t, small)
    del t[0]
    return t
