"""The numbers that routines are tried on: every small one, the 64-bit edges, and random sizes."""

import random
from itertools import product

LIMIT = 2**63 - 1
POSITIVE_EDGES = [1, 2, 3, 2**31, 2**32 - 1, 2**32 + 1, 2**62, LIMIT - 24, LIMIT - 1, LIMIT]
EDGES = [0, *POSITIVE_EDGES, *(-n for n in POSITIVE_EDGES)]


def around_zero(bound):
    return range(-bound, bound + 1)


def positive(rng, bits=63):
    """Draw a number whose length is uniform in 1..bits, so that every size is met as often."""
    length = rng.randint(1, bits)
    return rng.randrange(1 << length - 1, 1 << length)


def signed(rng, bits=63):
    return rng.choice((-1, 1)) * positive(rng, bits)


def extreme(rng):
    """Draw an edge half of the time: for routines with too many arguments to try every mix."""
    return rng.choice(EDGES) if rng.random() < 0.5 else signed(rng)


def drawn(draw, count=1000):
    """Return `count` results of draw(rng), the same in every run."""
    rng = random.Random(count)
    return [draw(rng) for _ in range(count)]


def sharing_a_factor(rng):
    """Draw two positive numbers with a common factor of any size."""
    common = positive(rng, 62)
    room = 63 - common.bit_length()
    return common * positive(rng, room), common * positive(rng, room)


def residues_and_moduli():
    """Return pairs (a, m) with any a and m >= 1."""
    return [
        *product(around_zero(30), range(1, 31)),
        *product(EDGES, POSITIVE_EDGES),
        *drawn(lambda rng: (signed(rng), positive(rng)), 2000),
        *drawn(lambda rng: (rng.randrange(LIMIT), rng.randrange(1, LIMIT)), 300),
        *drawn(sharing_a_factor, 300),
    ]
