"""Transforms, power series, Dirichlet products and nimbers by their definitions."""

import math
from fractions import Fraction
from functools import cache, reduce
from itertools import accumulate, count, product
from operator import xor

# The weight of a[t] in term s of each transform.
WEIGHTS = {
    "subset_transform": lambda s, t: t & s == t,
    "superset_transform": lambda s, t: t & s == s,
    "xor_transform": lambda s, t: (-1) ** (s & t).bit_count(),
    "divisor_transform": lambda s, t: s % t == 0 if s and t else s == t,
    "multiple_transform": lambda s, t: t % s == 0 if s and t else s == t,
}


def transform(name, a):
    return [sum(WEIGHTS[name](s, t) * x for t, x in enumerate(a)) for s in range(len(a))]


def series_product(a, b, m):
    return [sum(a[i] * b[k - i] for i in range(k + 1)) % m for k in range(len(a))]


def series_exp(a, p):
    """Solve f' == a' * f term by term."""
    f = [1]
    for k in range(1, len(a)):
        f.append(sum(i * a[i] * f[k - i] for i in range(1, k + 1)) * pow(k, -1, p) % p)
    return f[: len(a)]


def evaluate(coefficients, x, p):
    return sum(c * pow(x, i, p) for i, c in enumerate(coefficients)) % p


@cache
def bernoulli(n):
    if n == 0:
        return Fraction(1)
    return -sum(math.comb(n + 1, k) * bernoulli(k) for k in range(n)) / (n + 1)


def bernoulli_table(n, p):
    return [b.numerator * pow(b.denominator, -1, p) % p for b in map(bernoulli, range(n + 1))]


def quotient_sums(values, m):
    """The values are f(1) to f(n)."""
    n, sums = len(values), [0, *accumulate(values)]
    return [sums[v] % m for v in sorted({n // i for i in range(1, n + 1)})]


def dirichlet_product(f, g):
    h = [0] * len(f)
    for x in range(1, len(f) + 1):
        for y in range(1, len(f) // x + 1):
            h[x * y - 1] += f[x - 1] * g[y - 1]
    return h


def multiplicative(n, at_power):
    """Return f(1) to f(n)."""
    values, is_prime = [1] * (n + 1), [True] * (n + 1)
    for p in range(2, n + 1):
        if is_prime[p]:
            for i in range(p, n + 1, p):
                is_prime[i] = False
                values[i] *= at_power(p, next(e for e in count(1) if i % p ** (e + 1)))
    return values[1:]


@cache
def nim_product_by_mex(a, b):
    times = nim_product_by_mex
    taken = {times(i, b) ^ times(a, j) ^ times(i, j) for i, j in product(range(a), range(b))}
    return next(v for v in count() if v not in taken)


def nim_product(a, b):
    """By Conway's rules: distinct Fermat powers multiply as numbers, and F times F is 3F/2."""
    ones = [[i for i in range(v.bit_length()) if v >> i & 1] for v in (a, b)]
    return reduce(xor, (_nim_product_of_bits(i, j) for i, j in product(*ones)), 0)


@cache
def _nim_product_of_bits(i, j):
    shared = i & j & -(i & j)
    if not shared:
        return 1 << i + j
    return nim_product(_nim_product_of_bits(i - shared, j - shared), 3 << shared - 1)
