"""What an input does that no sample does. Under a guess, each such thing may be forbidden.

None is proof: the same things find many real bugs.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from itertools import combinations

from judge.inputs.language.description import Description
from judge.inputs.language.model import IllegalError
from judge.inputs.language.plan import Field
from judge.inputs.language.printing import spelt
from judge.inputs.language.table import Column, Table, slices
from judge.records import NamedTuple

FEW = 3  # nearly every problem allows a count as low as this


class Novelty(NamedTuple):
    missing: str  # what no sample has
    line: str = ""  # of a format, that would forbid it


_Test = Callable[[Table], bool]


def novelties(described: Description, text: bytes) -> list[Novelty]:
    """The likeliest to be forbidden come first. An input that cannot be read has none."""
    try:
        table = described.table_of(text)
    except IllegalError:
        return []
    return novelties_of(described, table)


def novelties_of(described: Description, table: Table) -> list[Novelty]:
    return [novelty for novelty, is_in in _unseen(described) if is_in(table)]


@lru_cache(maxsize=2)  # shrinking asks for each candidate, and a sample may have megabytes
def _unseen(described: Description) -> list[tuple[Novelty, _Test]]:
    possible = _possible(described)
    return [(each, is_in) for each, is_in in possible if not any(map(is_in, described.tables))]


def _possible(described: Description) -> Iterator[tuple[Novelty, _Test]]:
    samples = described.tables
    shown = [f for f in described.plan.fields if any(table.columns[f] for table in samples)]
    values = [field for field in shown if field.kind in ("int", "real", "text")]
    if described.guessed:  # a written format's bounds are the statement's
        for field in values:
            if field.kind != "text":
                yield from _beyond_range(described, field)
    for one, other in combinations(values, 2):
        are_strings = one.kind == other.kind == "text"
        if one.scope is other.scope and (one.line == other.line or are_strings):
            novelty = Novelty(f"{one} equal to {other}", f"{one} != {other}")
            yield novelty, partial(_are_ever_equal, one, other)
    for field in values:
        if any(len(run) > 1 for table in samples for run in _runs(field, table)):
            yield Novelty(f"the same {field} twice", f"{field}: distinct"), partial(_repeats, field)
            yield Novelty(f"every {field} the same"), partial(_is_constant, field)
            if _are_places(field, samples):
                novelty = Novelty(f"{field}_i equal to i", f"{field}_i != i")
                yield novelty, partial(_has_fixed_point, field)
        if field.kind == "text":
            yield Novelty(f"only one letter in {field}"), partial(_has_one_letter, field)


def _beyond_range(described: Description, field: Field) -> Iterator[tuple[Novelty, _Test]]:
    least, most = described.seen[field]
    if field in described.sizes:
        least = 1 if field is described.test_count else min(least, FEW)
    below = Novelty(f"{field} below {spelt(least)}", f"{field} >= {spelt(least)}")
    yield below, lambda table: any(value < least for value in table.numbers(field))
    above = Novelty(f"{field} above {spelt(most)}", f"{field} <= {spelt(most)}")
    yield above, lambda table: any(value > most for value in table.numbers(field))


def _runs(field: Field, table: Table) -> Iterator[Column]:
    return slices(table.columns[field], table.runs(field.scope))


def _are_ever_equal(one: Field, other: Field, table: Table) -> bool:
    return any(a == b for a, b in zip(table.columns[one], table.columns[other], strict=True))


def _repeats(field: Field, table: Table) -> bool:
    return any(len(set(run)) < len(run) for run in _runs(field, table))


def _is_constant(field: Field, table: Table) -> bool:
    return any(len(run) >= FEW and len(set(run)) == 1 for run in _runs(field, table))


def _has_one_letter(field: Field, table: Table) -> bool:
    return any(len(word) >= FEW and len(set(word)) == 1 for word in table.texts(field))


def _are_places(field: Field, samples: list[Table]) -> bool:
    """Tell whether each value could be a place in its own array, as a parent's number is."""
    runs = [run for table in samples for run in _runs(field, table)]
    return all(value in range(1, len(run) + 1) for run in runs for value in run)


def _has_fixed_point(field: Field, table: Table) -> bool:
    return any(value == at for run in _runs(field, table) for at, value in enumerate(run, 1))
