from random import Random

LONG, SHORT = 10**9, 500
QUERIES = 10


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: list[tuple[int, int, int, int]]) -> str:
    return f"{len(queries)}\n" + "".join(f"{x} {y} {p} {q}\n" for x, y, p, q in queries)


def query(rng: Random) -> tuple[int, int, int, int]:
    return draw(rng, LONG), draw(rng, SHORT), draw(rng, LONG), draw(rng, SHORT)


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 4))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(QUERIES)])


def common_factors(rng: Random) -> str:
    """Periods whose common factor is near Y + Q, so that the windows only just meet or miss."""
    queries = []
    for _ in range(QUERIES):
        y, q = draw(rng, SHORT), draw(rng, SHORT)
        factor = max(y, q) + rng.randint(1, y + q)
        half = rng.randint(1, LONG // factor) * factor
        nap = 2 * factor * rng.randint(1, LONG // factor // 2)
        queries.append((half - y, y, nap - q, q))
    return text(queries)


def latest(rng: Random) -> str:
    """Long periods and short windows, for answers near 10^18."""
    spans = [rng.randint(LONG - 1000, LONG) for _ in range(2 * QUERIES)]
    pairs = zip(spans[::2], spans[1::2])
    return text([(x, rng.randint(1, 2), p, rng.randint(1, 2)) for x, p in pairs])


def largest(rng: Random) -> str:
    spans = [rng.randint(LONG // 2, LONG) for _ in range(2 * QUERIES)]
    return text([(x, SHORT, p, SHORT) for x, p in zip(spans[::2], spans[1::2])])
