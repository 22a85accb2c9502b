"""How the samples use their words, where a format has no way to say it.

A name starts with a capital; an edge joins two names from the list above; each sentence has one
arrow; a maze has a wall around it. An input that departs from such a habit is very seldom legal.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from judge.inputs.language.description import Description
from judge.inputs.language.plan import Field
from judge.inputs.language.table import Table, slices

Habit = Callable[[Table], bool]
_SIMPLE_SHAPE = 3  # stretches of one kind of character
_ENOUGH_SENTENCES = 3
_LEAST_WALLED = 3  # rows of a grid
_MOST_DOORS = 2


def habits(described: Description) -> list[Habit]:
    """Return tests that every sample passes. A whole format has none: it says what it means."""
    if described.is_whole:
        return []
    samples = described.tables
    return [habit for habit in _possible(described) if all(map(habit, samples))]


def _possible(described: Description) -> Iterator[Habit]:
    samples = described.tables
    yield from _tallies(described)
    strings = [field for field in described.plan.fields if field.kind == "text"]
    for at, field in enumerate(strings):
        words = [word for table in samples for word in table.texts(field)]
        shapes = set(map(_shape, words))
        is_simple = max(map(len, shapes), default=0) <= _SIMPLE_SHAPE
        if is_simple and described.guessed and not _is_measured(described, field):
            yield partial(_has_shapes, field, shapes)
        if _is_measured(described, field) and (wall := _wall(field, samples)):
            doors = [_doors(grid, wall) for table in samples for grid in _sentences(field, table)]
            yield partial(_is_walled, field, wall, range(min(doors), max(doors) + 1))
        if len(words) > 1 and min(map(len, words)) > 1:
            for earlier in strings[:at]:
                if earlier.scope is not field.scope:
                    yield partial(_refers_to, field, earlier)
        sentences = [each for table in samples for each in _sentences(field, table)]
        if field.scope.rounds and len(sentences) >= _ENOUGH_SENTENCES:
            yield partial(_opens_with_number, field)
            for place, word in enumerate(sentences[0]):
                yield partial(_has_once, field, word)
                yield partial(_has_at, field, word, slice(place, place + 1))
                from_end = place - len(sentences[0])
                yield partial(_has_at, field, word, slice(from_end, from_end + 1 or None))


def _tallies(described: Description) -> Iterator[Habit]:
    """A number that counts nothing in the layout may count the different values of a list."""
    fields = described.plan.fields
    top = described.plan.top
    lone = (f for f in fields if f.kind == "int" and f.scope is top and f not in described.sizes)
    lists = [f for f in fields if f.kind == "text" or (f.kind == "int" and f.scope is not top)]
    for number in lone:
        if max((value for t in described.tables for value in t.integers(number)), default=0) > 1:
            yield from (partial(_counts_different, number, each) for each in lists)


def _counts_different(number: Field, listed: Field, table: Table) -> bool:
    values = table.columns[listed]
    letters = table.texts(listed)[0] if listed.scope is number.scope else ""
    return table.integers(number) == [len(set(letters or values))]


def _shape(word: str) -> str:
    """Return "Aa" for "Alice", and "-9" for "+42"."""
    for kind, letters in (("-", r"[\W_]+"), ("a", "[a-z]+"), ("A", "[A-Z]+"), ("9", r"\d+")):
        word = re.sub(letters, kind, word)
    return word


def _is_measured(described: Description, field: Field) -> bool:
    """Tell a string whose length the input states, such as a row of a grid, from a word."""
    return any(
        each.left is field.length
        and each.sign == "=="
        and isinstance(each.right, Field)
        and each.right.kind != "length"
        for each in described.plan.conditions
    )


def _rim(grid: list[str]) -> str:
    return "".join([*grid[:1], *grid[1:][-1:], *(row[:1] + row[1:][-1:] for row in grid[1:-1])])


def _wall(field: Field, samples: list[Table]) -> str:
    """Return the letter that stands around every grid but for a door or two, if there is one."""
    grids = [grid for table in samples for grid in _sentences(field, table)]
    if not grids or min(map(len, grids)) < _LEAST_WALLED:
        return ""
    ((wall, _),) = Counter("".join(map(_rim, grids))).most_common(1) or [("", 0)]
    is_walled = all(_doors(grid, wall) <= _MOST_DOORS for grid in grids)
    return wall if is_walled and wall != "." else ""


def _doors(grid: list[str], wall: str) -> int:
    return sum(cell != wall for cell in _rim(grid))


def _is_walled(field: Field, wall: str, doors: range, table: Table) -> bool:
    return all(_doors(grid, wall) in doors for grid in _sentences(field, table))


def _sentences(field: Field, table: Table) -> list[list[str]]:
    return list(map(list, slices(table.texts(field), table.runs(field.scope))))


def _has_shapes(field: Field, shapes: set[str], table: Table) -> bool:
    return shapes.issuperset(map(_shape, table.texts(field)))


def _refers_to(field: Field, earlier: Field, table: Table) -> bool:
    return set(table.texts(field)) <= set(table.texts(earlier))


def _opens_with_number(field: Field, table: Table) -> bool:
    return all(each[0].isdigit() for each in _sentences(field, table) if each)


def _has_once(field: Field, word: str, table: Table) -> bool:
    return all(sentence.count(word) == 1 for sentence in _sentences(field, table))


def _has_at(field: Field, word: str, place: slice, table: Table) -> bool:
    return all(sentence[place] == [word] for sentence in _sentences(field, table))
