from random import Random

LIMIT = 10**9
QUERIES = 1000


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(queries: list[tuple[int, int, int, int]]) -> str:
    return f"{len(queries)}\n" + "".join(f"{a} {n} {b} {m}\n" for a, n, b, m in queries)


def residues(rng: Random, n: int, m: int) -> tuple[int, int, int, int]:
    """At least half of the queries have a solution."""
    if rng.randint(0, 1):
        x = rng.randint(0, n * m - 1)
        return x % n, n, x % m, m
    return rng.randint(0, n - 1), n, rng.randint(0, m - 1), m


def query(rng: Random) -> tuple[int, int, int, int]:
    factor = draw(rng, LIMIT) if rng.randint(0, 1) else 1
    return residues(rng, factor * draw(rng, LIMIT // factor), factor * draw(rng, LIMIT // factor))


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 8))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(QUERIES)])


def smallest(rng: Random) -> str:
    """Every query with moduli up to 7."""
    congruences = [(a, n) for n in range(1, 8) for a in range(n)]
    return text([(a, n, b, m) for a, n in congruences for b, m in congruences])


def largest(rng: Random) -> str:
    moduli = [rng.randint(LIMIT - 10**8, LIMIT) for _ in range(2 * QUERIES)]
    return text([residues(rng, n, m) for n, m in zip(moduli[::2], moduli[1::2])])
