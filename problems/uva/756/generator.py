from random import Random

LIMIT = 365
END = "-1 -1 -1 -1\n"


def anywhere(rng: Random) -> str:
    return "%d %d %d %d\n" % tuple(rng.randint(0, LIMIT) for _ in range(4))


def near_a_peak(rng: Random) -> str:
    """A triple peak falls within two days of d."""
    d = rng.randint(0, LIMIT)
    peak = d + rng.randint(-2, 2)
    p, e, i = (rng.choice(range(peak % cycle, LIMIT + 1, cycle)) for cycle in (23, 28, 33))
    return "%d %d %d %d\n" % (p, e, i, d)


def generate(rng: Random) -> str:
    count = rng.randint(1, 8)
    return "".join(rng.choice([anywhere, near_a_peak])(rng) for _ in range(count)) + END


def near_peaks(rng: Random) -> str:
    return "".join(near_a_peak(rng) for _ in range(200)) + END


def largest(rng: Random) -> str:
    return "".join(anywhere(rng) for _ in range(1000)) + END
