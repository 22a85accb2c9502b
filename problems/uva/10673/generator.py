from random import Random

LIMIT = 10**8 - 1
QUERIES = 1000


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: "list[tuple[int, int]]") -> str:
    return "%d\n" % len(queries) + "".join("%d %d\n" % query for query in queries)


def query(rng: Random) -> "tuple[int, int]":
    k = draw(rng, LIMIT)
    return draw(rng, LIMIT) if rng.randint(0, 3) else k * draw(rng, LIMIT // k), k


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 8))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(QUERIES)])


def smallest(rng: Random) -> str:
    """Every query up to 31."""
    return text([(x, k) for x in range(1, 32) for k in range(1, 32)])


def largest(rng: Random) -> str:
    return text([(rng.randint(LIMIT // 2, LIMIT), draw(rng, LIMIT)) for _ in range(QUERIES)])
