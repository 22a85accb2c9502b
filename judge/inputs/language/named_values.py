"""An input's values by their names, as a program would hold them: numbers, strings and lists."""

from __future__ import annotations

from judge.inputs.language.multitest import scope_of_tests
from judge.inputs.language.plan import Field, Plan, Scope
from judge.inputs.language.table import Table, slices


def of_each_test(table: Table) -> list[dict[str, object]]:
    """An input that is no evident list of tests is one test. A name that comes again gains a _."""
    plan = table.plan
    tests = scope_of_tests(plan, evident=True) or plan.top
    found: list[dict[str, object]] = [{} for _ in range(table.rows(tests))]
    for name, field in fields_by_name(plan).items():
        for values, value in zip(found, _for_each_row(table, field, tests), strict=True):
            values[name] = value
    return found


def fields_by_name(plan: Plan) -> dict[str, Field]:
    found: dict[str, Field] = {}
    for field in plan.fields:
        if field.kind not in ("length", "rounds", "choice"):
            name = field.name
            while name in found:
                name += "_"
            found[name] = field
    return found


def _for_each_row(table: Table, field: Field, outer: Scope) -> list[object]:
    """Make a list for each array or `repeat`. A line of an `either` has none where it is not."""
    values: list[object] = list(table.columns[field])
    if field.scope.depth < outer.depth:
        return table.repeated(values, field.scope, outer)
    for scope in reversed(field.scope.path[outer.depth + 1 :]):
        runs = slices(values, table.counts[scope])
        values = [next(iter(run), None) if scope.is_option else list(run) for run in runs]
    return values
