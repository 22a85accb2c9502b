from math import gcd
from random import Random

LIMIT = 10**12


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def generate(rng: Random) -> str:
    n = 1 + draw(rng, LIMIT - 1)
    a = rng.randint(1, n - 1) if rng.randint(0, 1) else draw(rng, n - 1)
    return f"{n} {a}\n"


def common_factor(rng: Random) -> str:
    factor = rng.randint(10**5, 10**6)
    n = rng.randint(2, LIMIT // factor)
    return f"{n * factor} {rng.randint(1, n - 1) * factor}\n"


def largest(rng: Random) -> str:
    """An A that has an inverse."""
    while True:
        n = rng.randint(LIMIT - 10**6, LIMIT)
        a = rng.randint(1, n - 1)
        if gcd(a, n) == 1:
            return f"{n} {a}\n"
