"""The inputs that the Python routines are timed on. PyPy 3.9 imports this file too."""

import math
from collections.abc import Callable
from typing import NamedTuple


class Workload(NamedTuple):
    routine: str
    inputs: str
    draw: Callable  # takes a random.Random, and returns the arguments of one call
    count: int
    narrow: bool = True  # below 2^32, where ac-library-python's primality test is exact


def prime(rng, bits):
    """Draw a probable prime: a rare composite among the inputs would change no figure."""
    while True:
        n = rng.randrange(1 << bits - 1, 1 << bits) | 1
        if math.gcd(n, 3234846615) == 1 and pow(2, n - 1, n) == 1:
            return n


def unit(m):
    return lambda rng: (rng.randrange(1, m), m)


def pair(limit):
    return lambda rng: (rng.randrange(1, limit), rng.randrange(1, limit))


def system(count, limit):
    def draw(rng):
        moduli = [rng.randrange(1, limit) for _ in range(count)]
        x = rng.randrange(math.prod(moduli))
        return [x % m for m in moduli], moduli

    return draw


def number(limit):
    return lambda rng: (rng.randrange(2, limit),)


WORKLOADS = [
    Workload("inverse", "m = 10^9 + 7", unit(10**9 + 7), 10000),
    Workload("inverse", "m = 2^61 - 1", unit(2**61 - 1), 5000),
    Workload("egcd", "below 10^9", pair(10**9), 10000),
    Workload("egcd", "below 10^18", pair(10**18), 5000),
    Workload("crt", "2 moduli below 10^9", system(2, 10**9), 10000),
    Workload("crt", "6 moduli below 1000", system(6, 1000), 5000),
    Workload("crt", "20 moduli below 10^9", system(20, 10**9), 500),
    Workload("is_prime", "any below 10^9", number(10**9), 20000),
    Workload("is_prime", "30-bit primes", lambda rng: (prime(rng, 30),), 3000),
    Workload("is_prime", "32-bit primes", lambda rng: (prime(rng, 32),), 3000),
    Workload("is_prime", "any below 10^18", number(10**18), 5000, narrow=False),
    Workload("is_prime", "60-bit primes", lambda rng: (prime(rng, 60),), 500, narrow=False),
    Workload("factor", "any below 10^9", number(10**9), 1000),
    Workload("factor", "any below 10^18", number(10**18), 100),
    Workload("factor", "two 28-bit primes", lambda rng: (prime(rng, 28) * prime(rng, 28),), 10),
]
