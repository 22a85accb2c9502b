from math import gcd
from random import Random

LIMIT = 10**8
QUERIES = 100


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: "list[tuple[int, int, int, int]]") -> str:
    return "%d\n" % len(queries) + "".join("%d %d %d %d\n" % query for query in queries)


def query(rng: Random, high: int) -> "tuple[int, int, int, int]":
    """Prices up to about `high`, often with a common factor."""
    a, b, c = draw(rng, high), draw(rng, high), max(200, draw(rng, high))
    while c // gcd(gcd(a, b), c) < 200:
        a -= 1  # ends at 1 at the latest
    factor = draw(rng, min(high, LIMIT // max(a, b, c))) if rng.randint(0, 1) else 1
    p = rng.randint(1, LIMIT) if rng.randint(0, 1) else draw(rng, LIMIT)
    if rng.randint(0, 1):
        p = max(factor, p - p % factor)
    return a * factor, b * factor, c * factor, p


def generate(rng: Random) -> str:
    return text([query(rng, rng.choice([10, 1000, LIMIT])) for _ in range(rng.randint(1, 3))])


def mixed(rng: Random) -> str:
    return text([query(rng, rng.choice([10, 1000, LIMIT])) for _ in range(QUERIES)])


def shared_factors(rng: Random) -> str:
    """Each two prices share a factor that the third lacks."""
    queries = []
    for _ in range(QUERIES):
        u, v, w = rng.sample([16, 17, 19, 23, 25, 27, 29, 49, 121, 1009], 3)
        queries.append((u * v, u * w, v * w, rng.randint(1, LIMIT)))
    return text(queries)


def dear(rng: Random) -> str:
    """High prices, and a P that can be paid."""
    queries = []
    for _ in range(QUERIES):
        a, b = rng.randint(10**4, 10**7), rng.randint(10**4, 10**7)
        c = b * rng.randint(1, 3) + 1
        p = sum(price * rng.randint(1, LIMIT // 3 // price) for price in (a, b, c))
        queries.append((a, b, c, p))
    return text(queries)


def largest(rng: Random) -> str:
    """The most values of z: a low C under a high P."""
    queries = []  # type: list[tuple[int, int, int, int]]
    while len(queries) < QUERIES:
        a, b = draw(rng, 10**4), draw(rng, 10**4)
        if gcd(a, b) == 1:
            queries.append((a, b, rng.randint(200, 205), LIMIT - rng.randint(0, 1000)))
    return text(queries)
