from random import Random

LIMIT = 4 * 10**6


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def generate(rng: Random) -> str:
    n = draw(rng, LIMIT)
    k = rng.randint(0, n) if rng.randint(0, 1) else draw(rng, n + 1) - 1
    return f"{n} {k}\n"


def medium(rng: Random) -> str:
    n = rng.randint(10**4, 10**6)
    return f"{n} {rng.randint(0, n)}\n"


def largest(rng: Random) -> str:
    n = LIMIT - rng.randint(0, 1000)
    return f"{n} {rng.randint(n // 4, 3 * n // 4)}\n"
