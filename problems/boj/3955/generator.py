from random import Random

LIMIT = 10**9
QUERIES = 99


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: list[tuple[int, int]]) -> str:
    return f"{len(queries)}\n" + "".join(f"{children} {size}\n" for children, size in queries)


def query(rng: Random) -> tuple[int, int]:
    children = draw(rng, LIMIT) if rng.randint(0, 9) < 9 else LIMIT
    return children, draw(rng, LIMIT) if rng.randint(0, 4) else 1


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 8))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(QUERIES)])


def smallest(rng: Random) -> str:
    """Every query with K <= 11 and C <= 9."""
    return text([(children, size) for children in range(1, 12) for size in range(1, 10)])


def largest(rng: Random) -> str:
    return text([(rng.randint(10**8, LIMIT), rng.randint(10**8, LIMIT)) for _ in range(QUERIES)])
