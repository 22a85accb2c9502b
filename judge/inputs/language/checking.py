"""Whether an input keeps to its format's constraints."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from itertools import compress, pairwise
from typing import TypeVar

from judge.inputs.language import graphs, points
from judge.inputs.language.expressions import (
    OPERATORS,
    Values,
    all_of,
    apply,
    evaluate,
    spread,
    variables,
)
from judge.inputs.language.model import IllegalError
from judge.inputs.language.plan import BoundTrait, Condition, Field, Plan, TraitKey
from judge.inputs.language.primes import is_prime
from judge.inputs.language.printing import spelt, trait_text
from judge.inputs.language.table import Column, Table, slices

T = TypeVar("T")
NumberTest = Callable[[int], bool]
_DIGITS = {"digits": re.compile("[0-9]+"), "number": re.compile("0|[1-9][0-9]*")}
_SUM_DIGITS = 9  # after the point; beyond them, a sum of reals has only rounding errors
_SHOWN = 40  # characters of a value in a message


def check(table: Table, besides: Collection[BoundTrait] = ()) -> None:
    """Raises IllegalError, which names the value. `besides` are traits that are known to hold."""
    for condition in table.plan.conditions:
        try:
            fault = _condition_fault(table, condition)
        except ArithmeticError:
            fault = f"{spelt(condition.expr)} cannot be computed"
        if fault:
            raise IllegalError(condition.line, fault)
    for field in table.plan.fields:
        for key, bound in field.traits.items():
            is_twin = key == "graph" and field is bound.fields[0]  # both ends have the trait
            if is_twin or bound in besides:
                continue
            if fault := _trait_fault(table, field, key, bound):
                rule = f"{' '.join(bound.trait.names)}: {trait_text(bound.trait)}"
                raise IllegalError(bound.trait.line, f'{fault}, against "{rule}"')


def number_test(field: Field) -> NumberTest | None:
    """Return the test that each of a field's numbers must pass by itself, if there is one."""
    tests = [test for key in field.traits if (test := _number_test(field, key))]
    if len(tests) < 2:
        return tests[0] if tests else None
    return lambda value: all(test(value) for test in tests)


def has_distinct_lines(plan: Plan, field: Field) -> bool:
    """A `name[...]` in a `repeat` may be one name with blanks, so `distinct` is about both."""
    is_rest_of_line = field.scope.rounds and field.scope.depth > 1 and plan.is_array(field)
    return "distinct" in field.traits and bool(is_rest_of_line)


def is_symmetric(grid: Sequence[Column]) -> bool:
    """Tell whether it is a matrix of distances: square, mirrored, with zeros on the diagonal."""
    if any(len(row) != len(grid) or row[at] not in (0, "0") for at, row in enumerate(grid)):
        return False
    return list(map(tuple, grid)) == list(zip(*grid, strict=True))


def _condition_fault(table: Table, condition: Condition) -> str:
    if condition.is_sum:
        return _sum_fault(table, condition)
    scope = table.plan.scope_of(condition.expr, *condition.when)
    rows = table.rows(scope)
    if not rows:
        return ""
    demanded = spread(table.value(all_of(condition.when), scope), rows)
    if not any(demanded):
        return ""

    def look_up(field: Field) -> Values:
        values = table.seen_from(field, scope)
        if condition.when and isinstance(values, list):
            return list(compress(values, demanded))
        return values

    left, right = evaluate(condition.left, look_up), evaluate(condition.right, look_up)
    holds = OPERATORS[condition.sign]
    if condition.is_order and holds(max(spread(left, 1)), min(spread(right, 1))):
        return ""  # the usual case, and far quicker than going row by row
    outcomes = spread(apply(condition.sign, left, right), 1)
    if all(outcomes):
        return ""
    row = outcomes.index(False)
    values = [
        f"{field} is {str(spread(look_up(field), rows)[row])[:_SHOWN]}"
        for field in dict.fromkeys(variables(condition.expr))
    ]
    return f"{' and '.join(values) or 'it fails'}, against {spelt(condition.expr)}"


def _sum_fault(table: Table, condition: Condition) -> str:
    scope, within = table.plan.scope_of(condition.left), table.plan.scope_of(condition.right)
    if not table.rows(within):
        return ""
    rows = table.rows(scope)
    added = spread(table.value(condition.left, scope), rows) if rows else []
    bounds = spread(table.value(condition.right, within), table.rows(within))
    for run, bound in zip(slices(added, table.rows_within(scope, within)), bounds, strict=True):
        total = round(sum(run), _SUM_DIGITS)
        if not OPERATORS[condition.sign](total, bound):
            subject = f"the sum of {spelt(condition.left)}"
            return f"{subject} is {total}, against sum {spelt(condition.expr)}"
    return ""


def _number_test(field: Field, key: TraitKey) -> NumberTest | None:
    if key == "even":
        return lambda value: value % 2 == 0
    if key == "odd":
        return lambda value: value % 2 == 1
    if key == "one of" and field.kind == "int":
        return set(map(int, field.words_of(key))).__contains__
    return is_prime if key == "prime" else None


def _trait_fault(table: Table, field: Field, key: TraitKey, bound: BoundTrait) -> str:
    """Say how a field breaks one of its traits; nothing if it does not."""
    if test := _number_test(field, key):
        return _first_failing(field, table.integers(field), test)
    if key == "one of":
        return _first_failing(field, table.texts(field), set(bound.trait.words).__contains__)
    if key == "letters":
        allowed = {*bound.trait.words, *field.words_of("once")}
        return _first_failing(field, table.texts(field), allowed.issuperset)
    if key in _DIGITS:
        return _first_failing(field, table.texts(field), _DIGITS[key].fullmatch)
    if key == "points":
        return _points_fault(table, bound)
    if key == "graph":
        return graphs.fault(table, bound, graphs.first_label(table.plan, *bound.fields))
    if key == "symmetric":
        return "" if all(map(is_symmetric, table.grids(field))) else f"{field} is not"
    if key == "real":
        return ""
    faults = _run_faults(table, field, key, bound)
    return next(filter(None, faults), "")


def _points_fault(table: Table, bound: BoundTrait) -> str:
    ways = table.plan.clockwise.get(bound)
    for each in points.sets_of(table, bound):
        if fault := points.fault(bound.trait.kind, each):
            return fault
        if ways and points.is_clockwise(each) not in ways:
            return "the corners run the other way round"
    return ""


def _first_failing(field: Field, values: Sequence[T], test: Callable[[T], object]) -> str:
    failing = (value for value in dict.fromkeys(values) if not test(value))
    return next((f"{field} is {str(value)[:_SHOWN]}" for value in failing), "")


def _run_faults(table: Table, field: Field, key: TraitKey, bound: BoundTrait) -> list[str]:
    """Check a trait that is about each array, or each whole `repeat`."""
    runs = table.runs(field.scope)
    if key == "once":
        return [_once_fault(run, bound.trait.words) for run in slices(table.texts(field), runs)]
    if key == "permutation":
        first = graphs.first_label(table.plan, field)
        return [_permutation_fault(field, r, first) for r in slices(table.integers(field), runs)]
    if key == "sorted":
        return [_order_fault(run) for run in slices(table.columns[field], runs)]
    if key == "distinct":
        column = table.columns[field]
        faults = [_repetition(run) for run in slices(column, map(len, table.distinct_runs(field)))]
        if has_distinct_lines(table.plan, field):
            lines = [" ".join(map(str, line)) for line in slices(column, runs)]
            faults += map(_repetition, slices(lines, table.runs(field.scope.parent)))
        return faults
    together = list(zip(*(table.columns[each] for each in bound.fields), strict=True))
    return [_repetition(run) for run in slices(together, runs)]


def _repetition(run: Sequence[object]) -> str:
    if len(set(run)) == len(run):
        return ""
    twice = next(value for value, times in Counter(run).items() if times > 1)
    return f"{str(twice)[:_SHOWN]} comes twice"


def _order_fault(run: Column) -> str:
    if list(run) == sorted(run):
        return ""
    falls = (f"{b} comes after {a}" for a, b in pairwise(run) if OPERATORS[">"](a, b))
    return next(falls)[: 2 * _SHOWN + 10]


def _permutation_fault(field: Field, run: Sequence[int], first: int) -> str:
    if fault := _repetition(run):
        return fault
    strays = [value for value in run if not first <= value < first + len(run)]
    return f"{field} is {strays[0]} among {len(run)} values" if strays else ""


def _once_fault(run: Sequence[str], letters: Sequence[str]) -> str:
    text = "".join(run)
    for letter in letters:
        if (times := text.count(letter)) != 1:
            return f"{letter} comes {times} times"
    return ""
