"""Small inputs and naive answers for the examples on transforms, series and Dirichlet sums."""

import math
from itertools import product
from operator import and_, xor

from tests.snippets import naive_series as naive

P = 998244353
A, B = [pow(3, 50 + i * i, P) for i in range(16)], [pow(5, 50 + i * i, P) for i in range(16)]
SERIES = [0, *A[1:]]


def convolution(size, operation, first):
    c = [0] * 16
    for (i, x), (j, y) in product(enumerate(A, first), enumerate(B, first)):
        c[operation(i, j) - first] += x * y
    return [[size], A, B], [[x % P for x in c]]


def series_inverse():
    """That of exp(a) is exp(-a)."""
    return [[16], naive.series_exp(SERIES, P)], [naive.series_exp([-x for x in SERIES], P)]


def dirichlet_inverse():
    g = [0] * 16
    for i in range(16):
        g[i] = ((i == 0) - naive.dirichlet_product(A, g)[i]) * pow(A[0], -1, P) % P
    return [[1], [16], naive.quotient_sums(A, P)], [naive.quotient_sums(g, P)]


NIMBERS = [(0, 5), (7, 9), (2**64 - 1, 2**63 + 12345)]
EXPONENTS = [0, 1, 777, 65535]
CASES = {
    "bitwise_and_convolution": convolution(4, and_, 0),
    "bitwise_xor_convolution": convolution(4, xor, 0),
    "gcd_convolution": convolution(16, math.gcd, 1),
    "inv_of_formal_power_series": series_inverse(),
    "log_of_formal_power_series": ([[16], naive.series_exp(SERIES, P)], [SERIES]),
    "exp_of_formal_power_series": ([[16], SERIES], [naive.series_exp(SERIES, P)]),
    "polynomial_interpolation": ([[16], A, [naive.evaluate(B, x, P) for x in A]], [B]),
    "bernoulli_number": ([[12]], [naive.bernoulli_table(12, P)]),
    "dirichlet_convolution_and_prefix_sums": (
        [[1], [16], naive.quotient_sums(A, P), naive.quotient_sums(B, P)],
        [naive.quotient_sums(naive.dirichlet_product(A, B), P)],
    ),
    "dirichlet_inverse_and_prefix_sums": dirichlet_inverse(),
    "discrete_logarithm_fixed_mod": (
        [(65537, 3, 4), *([pow(3, x, 65537)] for x in EXPONENTS)],
        [[x] for x in EXPONENTS],
    ),
    "nim_product_64": ([[3], *NIMBERS], [[naive.nim_product(a, b)] for a, b in NIMBERS]),
    "sum_of_multiplicative_function_large": (
        [[1], (1000, 12, 34)],
        [[sum(naive.multiplicative(1000, lambda p, e: 12 * e + 34 * p)) % 469762049]],
    ),
}
