from random import Random

LIMIT = 10**9


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def text(pairs: "list[tuple[int, int]]") -> str:
    return "".join("%d %d\n" % pair for pair in pairs)


def query(rng: Random) -> "tuple[int, int]":
    factor = draw(rng, LIMIT) if rng.randint(0, 1) else 1
    return factor * draw(rng, LIMIT // factor), factor * draw(rng, LIMIT // factor)


def generate(rng: Random) -> str:
    return text([query(rng) for _ in range(rng.randint(1, 8))])


def mixed(rng: Random) -> str:
    return text([query(rng) for _ in range(5000)])


def smallest(rng: Random) -> str:
    """Every pair up to 60."""
    return text([(a, b) for a in range(1, 61) for b in range(1, 61)])


def fibonacci(rng: Random) -> str:
    """Every pair of Fibonacci numbers: neighbours make Euclid's algorithm take longest."""
    numbers = [1, 2]
    while numbers[-2] + numbers[-1] <= LIMIT:
        numbers.append(numbers[-2] + numbers[-1])
    return text([(a, b) for a in numbers for b in numbers])


def largest(rng: Random) -> str:
    return text([(rng.randint(1, LIMIT), rng.randint(1, LIMIT)) for _ in range(50000)])
