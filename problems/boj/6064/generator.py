from random import Random

LIMIT = 40000
QUERIES = 500


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: list[tuple[int, int, int, int]]) -> str:
    return f"{len(queries)}\n" + "".join(f"{m} {n} {x} {y}\n" for m, n, x, y in queries)


def named(m: int, n: int, year: int) -> tuple[int, int, int, int]:
    return m, n, (year - 1) % m + 1, (year - 1) % n + 1


def query(rng: Random) -> tuple[int, int, int, int]:
    m, n = draw(rng, LIMIT), draw(rng, LIMIT)
    if rng.randint(0, 1):
        return named(m, n, rng.randint(1, m * n))
    return m, n, draw(rng, m), draw(rng, n)


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 8))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(QUERIES)])


def smallest(rng: Random) -> str:
    """Every query with M, N <= 6."""
    sizes = [(m, n) for m in range(1, 7) for n in range(1, 7)]
    return text([(m, n, x + 1, y + 1) for m, n in sizes for x in range(m) for y in range(n)])


def common_factors(rng: Random) -> str:
    """Long cycles with a common factor; every other pair names a year."""
    queries = []
    for _ in range(QUERIES // 2):
        factor = 1 + draw(rng, 2000)
        m, n = (factor * rng.randint(1, LIMIT // factor) for _ in range(2))
        queries.append(named(m, n, rng.randint(1, m * n)))
        queries.append((m, n, rng.randint(1, m), rng.randint(1, n)))
    return text(queries)


def largest(rng: Random) -> str:
    sizes = [(LIMIT - rng.randint(0, 99), LIMIT - rng.randint(0, 99)) for _ in range(QUERIES)]
    return text([named(m, n, rng.randint(1, m * n)) for m, n in sizes])
