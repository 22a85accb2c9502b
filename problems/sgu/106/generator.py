from random import Random

LIMIT = 10**8


def draw(rng: Random, high: int) -> int:
    """Return a number in [1, high]: log-uniform, and now and then high itself."""
    return min(high, rng.randint(1, 2 ** rng.randint(0, high.bit_length() + 1)))


def signed(rng: Random, high: int) -> int:
    return (draw(rng, high + 1) - 1) * rng.choice([1, -1])


def around(rng: Random, centre: int) -> str:
    """A range that holds `centre`, or just misses it."""
    low, high = sorted((centre + 2 - draw(rng, LIMIT), centre - 2 + draw(rng, LIMIT)))
    return f"{max(low, -LIMIT)} {min(high, LIMIT)}\n"


def generate(rng: Random) -> str:
    """A box around a point that is often a root."""
    size = rng.choice([0, 3, 100, 10**4, LIMIT])
    a, b = (signed(rng, size) if size else 0 for _ in range(2))
    x, y = (signed(rng, (LIMIT - 1) // max(1, abs(a) + abs(b))) for _ in range(2))
    c = -a * x - b * y if rng.randint(0, 3) else signed(rng, LIMIT)
    return f"{a} {b} {c}\n" + around(rng, x) + around(rng, y)


def off_centre(rng: Random) -> str:
    """A sloping line through a small box far from the origin, where rounding matters."""
    a, b = (rng.randint(2, 50) * rng.choice([1, -1]) for _ in range(2))
    x, y = (rng.randint(10**5, 10**6) * rng.choice([1, -1]) for _ in range(2))
    x1, x2, y1, y2 = (
        middle + sign * rng.randint(1, 10**4) for middle in (x, y) for sign in (-1, 1)
    )
    return f"{a} {b} {-a * x - b * y}\n{x1} {x2}\n{y1} {y2}\n"


def wide(rng: Random, size: int) -> str:
    """Coefficients up to `size`, of any signs, with a root, in nearly the largest box."""
    a, b = (rng.randint(size // 10, size) * rng.choice([1, -1]) for _ in range(2))
    x, y = (rng.randint(-LIMIT // 2 // size, LIMIT // 2 // size) for _ in range(2))
    x1, x2, y1, y2 = (sign * rng.randint(LIMIT // 2, LIMIT) for sign in (-1, 1, -1, 1))
    return f"{a} {b} {-a * x - b * y}\n{x1} {x2}\n{y1} {y2}\n"


def largest(rng: Random) -> str:
    """Millions of roots."""
    return wide(rng, 20)


def sparse(rng: Random) -> str:
    """A few roots, far apart."""
    return wide(rng, 10**7)
