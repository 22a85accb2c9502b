"""How an input is to look: its sizes, its values and its graphs."""

from __future__ import annotations

from collections.abc import Mapping
from random import Random
from typing import Literal

from judge.inputs.generate.distributions import Distribution
from judge.inputs.generate.graphs import Shape
from judge.inputs.language.plan import Field
from judge.inputs.language.table import Column
from judge.records import NamedTuple

# What `hostile` can plant in an input.
Pattern = Literal[
    "cpython dict", "cpython set", "pypy dict", "gcc 11", "gcc 7", "gcc 9",
    "middle pivot", "organ pipe", "median of three",
    "periodic", "odd one out", "fibonacci", "thue-morse",
    "winding", "winding inverse", "shortcuts",
]  # fmt: skip

# The two columns of legal edges, by their first field and their numbers of vertices and edges.
GraphKey = tuple[Field, tuple[int, ...], tuple[int, ...]]
KnownEdges = dict[GraphKey, dict[Field, Column]]


class Style(NamedTuple):
    name: str = ""
    size: int | None = None  # how far above its least a count may be; none for the largest
    reach: int | None = None  # how far from zero a value may be; none for any
    values: Distribution | None = None  # none to choose anew for each field
    graph: Shape | None = None
    # The rest is for the largest inputs.
    pattern: Pattern | None = None
    lone: Literal["min", "max"] | None = None  # for the numbers outside lists; none for `values`
    room: Literal["even", "uneven", "many tests", "few rows"] = "even"  # where sizes share a bound
    favoured: Field | None = None  # the size that takes the most, if the room is shared unevenly
    aims: Mapping[Field, int] = {}  # values to come as near to as the bounds allow
    ceilings: Mapping[Field, int] = {}  # for the fields that have no upper bound of their own
    most: int | None = None  # numbers in the input, if fewer than any input may have
    known_edges: KnownEdges | None = None  # the random graphs of the shapes so far

    @property
    def is_largest(self) -> bool:
        return self.size is None

    @property
    def is_about_values(self) -> bool:
        """Whether it differs from the shape "random" in its values, so that any graph will do."""
        return self.pattern is not None or self.values in ("primes", "divisors")


# From the most modest on. A brute force may be too slow for the later ones.
LEVELS = (
    Style(size=2, reach=3),
    Style(size=5, reach=12),
    Style(size=9, reach=100),
    Style(size=7, reach=3000),
    Style(size=3),
    Style(size=9),
    Style(size=40),
    Style(size=300),
)
# A seed draws one of these lots, so each level is as likely as it is frequent here.
_LOTS = (0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 1, 2, 7)
HASH_TABLES: tuple[Pattern, ...] = (
    "cpython dict", "cpython set", "pypy dict", "gcc 11", "gcc 7", "gcc 9",
)  # fmt: skip


def _large(name: str, values: Distribution = "uniform", graph: Shape = "random") -> Style:
    return Style(name, values=values, graph=graph)


def _hostile(name: str, pattern: Pattern) -> Style:
    return _large(name)._replace(pattern=pattern, lone="max")


FULL_SIZE = _large("full size")._replace(lone="max")
# A search that is short of time takes only the first, so the likeliest to show a fault lead.
LARGE = (
    FULL_SIZE,
    _large("random"),
    _large("largest values", "max", "path"),
    _large("many small tests")._replace(room="many tests"),
    _hostile("winding grid", "winding"),
    _large("least values", "min", "star"),
    _large("widest ranges", "wide", "clique"),
    _large("sorted", "sorted", "caterpillar"),
    _large("reversed", "reversed", "broom"),
    _hostile("dict collisions", "cpython dict"),
    _hostile("dict and set collisions", "pypy dict"),
    _hostile("set collisions", "cpython set"),
    _hostile("unordered_map collisions", "gcc 11"),
    _hostile("Bellman-Ford killer", "shortcuts")._replace(lone="min"),  # it may be the source
    _large("uneven")._replace(room="uneven", lone="max"),
    _large("few long rows")._replace(room="few rows"),
    _hostile("periodic string", "periodic"),
    _hostile("one odd letter", "odd one out"),
    _large("large primes", "primes"),
    _large("many divisors", "divisors"),
    _large("both extremes", "ends", "deep"),
    _large("all equal", "equal", "binary"),
    _hostile("winding grid, inverse", "winding inverse"),
    _hostile("Fibonacci string", "fibonacci"),
    _hostile("Thue-Morse string", "thue-morse"),
    _hostile("middle pivot killer", "middle pivot"),
    _hostile("organ pipe", "organ pipe"),
    _hostile("median of three killer", "median of three"),
    _hostile("collisions in GCC 7", "gcc 7"),
    _hostile("collisions in GCC 9", "gcc 9"),
)


def level_of(seed: int) -> int:
    return _LOTS[Random(seed).randrange(len(_LOTS))]
