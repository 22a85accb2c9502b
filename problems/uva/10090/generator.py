from random import Random

LIMIT = 2 * 10**9


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def line(n: int, c1: int, n1: int, c2: int, n2: int) -> str:
    if c1 * n2 == c2 * n1:  # the same price a marble could allow a tie
        c1 += 1 if c1 < LIMIT else -1
    return "%d\n%d %d\n%d %d\n" % (n, c1, n1, c2, n2)


def query(rng: Random) -> str:
    n = draw(rng, LIMIT)
    high = n if rng.randint(0, 3) else LIMIT
    return line(n, draw(rng, LIMIT), draw(rng, high), draw(rng, LIMIT), draw(rng, high))


def generate(rng: Random) -> str:
    return "".join(query(rng) for _ in range(rng.randint(1, 8))) + "0\n"


def mixed(rng: Random) -> str:
    return "".join(query(rng) for _ in range(3000)) + "0\n"


def smallest(rng: Random) -> str:
    """Every n up to 30 with boxes up to 8."""
    sizes = [(n, n1, n2) for n in range(1, 31) for n1 in range(1, 9) for n2 in range(1, 9)]
    return "".join(line(n, draw(rng, 9), n1, draw(rng, 9), n2) for n, n1, n2 in sizes) + "0\n"


def close_prices(rng: Random) -> str:
    """Prices a marble that agree to eight digits."""
    lines = []
    for _ in range(1000):
        n1, n2 = draw(rng, 40000), draw(rng, 40000)
        price = LIMIT // max(n1, n2) - 1
        c1, c2 = price * n1 + rng.randint(-1, 1), price * n2 + rng.randint(-1, 1)
        lines.append(line(rng.randint(LIMIT // 2, LIMIT), c1, n1, c2, n2))
    return "".join(lines) + "0\n"


def largest(rng: Random) -> str:
    """Many marbles, which can be packed, in boxes of any size."""
    lines = []
    for _ in range(10000):
        n1, n2 = draw(rng, LIMIT // 2), draw(rng, LIMIT // 2)
        n = sum(size * rng.randint(1, LIMIT // 2 // size) for size in (n1, n2))
        lines.append(line(n, rng.randint(1, LIMIT), n1, rng.randint(1, LIMIT), n2))
    return "".join(lines) + "0\n"
