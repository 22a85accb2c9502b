from math import gcd
from random import Random

LIMIT = 2 * 10**9


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def generate(rng: Random) -> str:
    uniform = rng.randint(0, 3) == 3  # three log-uniform numbers are seldom all large
    sizes = [rng.randint(0, LIMIT) if uniform else draw(rng, LIMIT + 1) - 1 for _ in range(3)]
    a, b, c = (size * rng.choice([1, -1]) for size in sizes)
    return f"{a if a or b else 1} {b} {c}\n"


def common_factor(rng: Random) -> str:
    """A, B and C share a factor."""
    factor = rng.randint(10**3, 10**5)
    return scaled(rng, factor)


def largest(rng: Random) -> str:
    return scaled(rng, 1)


def scaled(rng: Random, factor: int) -> str:
    """Large multiples of `factor`, with gcd(A, B) = factor, so that there is a point."""
    high = LIMIT // factor
    while True:
        a, b, c = (rng.randint(high // 2, high) * rng.choice([1, -1]) for _ in range(3))
        if gcd(a, b) == 1:
            return f"{a * factor} {b * factor} {c * factor}\n"
