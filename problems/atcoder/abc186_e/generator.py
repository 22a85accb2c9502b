from random import Random

LIMIT = 10**9
QUERIES = 100


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: list[tuple[int, int, int]]) -> str:
    return f"{len(queries)}\n" + "".join(f"{n} {s} {k}\n" for n, s, k in queries)


def query(rng: Random) -> tuple[int, int, int]:
    factor = draw(rng, LIMIT // 2) if rng.randint(0, 1) else 1
    chairs = 1 + draw(rng, LIMIT // factor - 1)
    n, k = factor * chairs, factor * draw(rng, LIMIT // factor)
    s = factor * rng.randint(1, chairs - 1) if rng.randint(0, 1) else draw(rng, n - 1)
    return n, s, k


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 8))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(QUERIES)])


def smallest(rng: Random) -> str:
    """Every query with N, K <= 6."""
    return text([(n, s, k) for n in range(2, 7) for s in range(1, n) for k in range(1, 7)])


def largest(rng: Random) -> str:
    sizes = [rng.randint(LIMIT - 10**8, LIMIT) for _ in range(QUERIES)]
    return text([(n, rng.randint(1, n - 1), rng.randint(1, LIMIT)) for n in sizes])
