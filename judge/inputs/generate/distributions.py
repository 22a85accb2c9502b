"""The ways in which a value is drawn from its range."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import isqrt
from random import Random
from typing import Literal

from judge.inputs.generate.hostile import divisors
from judge.inputs.language.primes import is_prime

Picker = Callable[[int, int], int]  # draws from low to high, both included
# "sorted" and "reversed" draw uniformly, and the order is made afterwards. "wide" makes ranges
# such as l <= r as long as they can be. The others are the methods of `_Pickers`, or as they say.
Distribution = Literal[
    "uniform", "magnitude", "edges", "notable", "echo", "mixed", "ends", "top", "few", "equal",
    "primes", "divisors", "min", "max", "sorted", "reversed", "wide",
]  # fmt: skip
_ODDS: dict[Distribution, int] = {
    "uniform": 5, "magnitude": 3, "ends": 1, "edges": 2, "top": 1, "few": 2, "equal": 1,
    "sorted": 1, "reversed": 1, "echo": 2, "notable": 2, "mixed": 3,
}  # fmt: skip
_LOTS = [name for name, odds in _ODDS.items() for _ in range(odds)]
_FLOAT_SPAN = 1 << 45  # below it, scaling a random float is even enough, and faster than randrange
_LARGEST_PRIME = 1 << 80  # beyond it, looking for a prime takes too long


def any_distribution(rng: Random) -> Distribution:
    return _LOTS[int(rng.random() * len(_LOTS))]


def nearest_to_zero(low: int, high: int) -> int:
    return min(max(0, low), high)


def picker(distribution: Distribution, rng: Random, earlier: Sequence[int] = ()) -> Picker:
    """`earlier` are other values of the same input."""
    pickers = _Pickers(rng, earlier)
    if distribution == "few":
        return pickers.reusing(pickers.uniform(2, 4), pickers.mixed)
    if distribution == "equal":
        return pickers.reusing(1, pickers.uniform)
    if distribution == "primes":
        return pickers.reusing(200, pickers.large_prime)
    if distribution == "divisors":
        return pickers.reusing(200, pickers.many_divisors)
    simple: dict[Distribution, Picker] = {
        "magnitude": pickers.magnitude,
        "edges": pickers.edges,
        "notable": pickers.notable,
        "echo": pickers.echo,
        "mixed": pickers.mixed,
        "ends": pickers.ends,
        "top": pickers.top,
        "min": lambda low, _: low,
        "max": lambda _, high: high,
    }
    return simple.get(distribution, pickers.uniform)


class _Pickers:
    def __init__(self, rng: Random, earlier: Sequence[int]) -> None:
        self.rng = rng
        self.random = rng.random
        self.earlier = earlier
        self.is_first = True

    def uniform(self, low: int, high: int) -> int:
        span = high - low + 1
        return low + (int(self.random() * span) if span < _FLOAT_SPAN else self.rng.randrange(span))

    def magnitude(self, low: int, high: int) -> int:
        """Each number of binary digits is about as likely as any other."""
        origin = nearest_to_zero(low, high)
        far = 1 << self.uniform(0, (high - low).bit_length())
        return self.uniform(max(low, origin - far), min(high, origin + far))

    def ends(self, low: int, high: int) -> int:
        return low if self.random() < 0.5 else high

    def edges(self, low: int, high: int) -> int:
        """At or beside an end of the range, or zero."""
        value = self.rng.choice((low, low, high, high, low + 1, high - 1, 0, 1, -1))
        return self.if_inside(value, low, high)

    def top(self, low: int, high: int) -> int:
        return high - self.magnitude(0, min(high - low, 1000))

    def notable(self, low: int, high: int) -> int:
        """Number theory's favourites, a little below a random value."""
        pick = self.uniform if self.random() < 0.5 else self.magnitude
        near = abs(pick(low, high)) + 1
        kinds = (self.power_of_two, self.square, _prime_below, self.semiprime, self.smooth)
        return self.if_inside(kinds[self.uniform(0, len(kinds) - 1)](near), low, high)

    def power_of_two(self, near: int) -> int:
        return (1 << (near.bit_length() - 1)) + self.uniform(-1, 1)

    def square(self, near: int) -> int:
        return isqrt(near) ** 2 - self.uniform(0, 1)

    def semiprime(self, near: int) -> int:
        root = isqrt(near)
        return _prime_below(root) * _prime_below(self.uniform(root // 2, root))

    def smooth(self, near: int) -> int:
        value = 1
        while value * (factor := self.rng.choice((2, 2, 2, 3, 3, 5, 7))) <= near:
            value *= factor
        return value

    def large_prime(self, low: int, high: int) -> int:
        return max(low, _prime_below(self.uniform(high - (high - low) // 50, high)))

    def many_divisors(self, low: int, high: int) -> int:
        """First the number with the most divisors, then multiples of smaller such numbers."""
        part = 1 if self.is_first else self.magnitude(1, 100)
        self.is_first = False
        for base in reversed(divisors.records(high // part)):
            if (multiple := high // base * base) >= low:
                return multiple
        return self.uniform(low, high)

    def echo(self, low: int, high: int) -> int:
        """An earlier value, or a small multiple of it, or a neighbour of either."""
        other = self.rng.choice(self.earlier) if self.earlier else low
        value = other * self.rng.choice((1, 1, 1, 2, 3)) + self.rng.choice((0, 0, 0, 1, -1))
        return self.if_inside(value, low, high)

    def mixed(self, low: int, high: int) -> int:
        pick = self.rng.choice((self.uniform, self.magnitude, self.edges, self.notable, self.echo))
        return pick(low, high)

    def if_inside(self, value: int, low: int, high: int) -> int:
        return value if low <= value <= high else self.magnitude(low, high)

    def reusing(self, count: int, fresh: Picker) -> Picker:
        """Return a picker that draws so many fresh values, and after that only repeats them."""
        drawn: list[int] = []

        def pick(low: int, high: int) -> int:
            if len(drawn) < count:
                drawn.append(fresh(low, high))
                return drawn[-1]
            value = drawn[int(self.random() * count)]
            return value if low <= value <= high else min(max(value, low), high)

        return pick


def _prime_below(n: int) -> int:
    """Return the largest prime up to n, or n if there is none or it would take too long."""
    if n >= _LARGEST_PRIME:
        return n
    return next(filter(is_prime, range(n, 1, -1)), n)
