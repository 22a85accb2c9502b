"""Which fields say how large an input is, and how those that share a bound divide it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from judge.inputs.language.description import Description
from judge.inputs.language.expressions import evaluate, variables
from judge.inputs.language.multitest import scope_of_tests
from judge.inputs.language.plan import Condition, Field

_COUNTS_TESTS = ("t", "tc", "tests")


def lone_values(described: Description) -> list[Field]:
    """Return the bounded numbers that stand once in a test, and count nothing in the input.

    The work often depends on them as on a size: the n of "count the primes up to n", or a
    knapsack's capacity. One that must stay below another, as in k <= n, is left out.
    """
    plan = described.plan
    tests = scope_of_tests(plan, evident=True)
    if (lines := scope_of_tests(plan)) and str(lines.count).lower() in _COUNTS_TESTS:
        tests = lines
    orders = (each for each in plan.conditions if each.is_order and not each.is_sum)
    lesser = {field for each in orders if variables(each.right) for field in variables(each.left)}
    numbers = (f for f in plan.fields if f.kind == "int" and f.scope in (plan.top, tests))
    others = (f for f in numbers if f not in described.sizes and f not in lesser)
    return [field for field in others if described.is_bounded(field)]


def bounds_of(described: Description, fields: Iterable[Field]) -> list[Field]:
    """Return the lone values that some of these fields may not exceed."""
    below = set(fields)
    limits = (limit for field in below for limit in described.ranges[field].highs)
    above = {field for limit in limits for field in variables(limit.expr)}
    for total in described.plan.conditions:
        if total.is_sum and below.intersection(variables(total.left)):
            above.update(variables(total.right))
    return [field for field in lone_values(described) if field in above]


def bounds_of_lists(described: Description) -> list[Field]:
    """Return the lone values such as n in 1 <= u, v <= n, where u and v are a list's."""
    lone = lone_values(described)
    depth = max((field.scope.depth for field in lone), default=0)
    return bounds_of(described, (f for f in described.plan.fields if f.scope.depth > depth))


def sums(described: Description) -> list[Condition]:
    """Return the bounds on a total of sizes, as opposed to a total of mere values."""
    large = {*described.sizes, *lone_values(described)}
    totals = (each for each in described.plan.conditions if each.is_sum)
    return [each for each in totals if large.intersection(variables(each.left))]


def sums_over_tests(described: Description) -> list[Condition]:
    """Return those of the sums that all tests share, as opposed to one that each has for itself."""
    plan = described.plan
    return [each for each in sums(described) if plan.scope_of(each.right) is plan.top]


def sharing_counts(described: Description) -> list[Field]:
    """Return the counts of the lists, other than the tests, whose rows share such a total."""
    scopes = (described.plan.scope_of(each.left) for each in sums(described))
    counts = (field for scope in scopes if not scope.is_option for field in variables(scope.count))
    return [field for field in dict.fromkeys(counts) if field is not described.test_count]


def rivals(described: Description) -> list[Field]:
    """Return the sizes and lone values that share a bound, such as h and w in h * w <= 10^6."""
    large = {*described.sizes, *lone_values(described)}
    groups = (large.intersection(variables(each.left)) for each in described.joint_bounds)
    sharing = {field for group in groups if len(group) > 1 for field in group}
    return [field for field in described.plan.fields if field in sharing]


def halved_needles(described: Description) -> dict[Field, int]:
    """Return half of a text's length for each string after it in its test.

    A naive search is slowest for such a needle; one as long as the text fits in just one place.
    """
    lengths = [field for field in described.plan.fields if field.kind == "length"]
    if not lengths:
        return {}
    text, *others = lengths
    if not (longest := most(described, text)):
        return {}
    needles = (field for field in others if field.scope is text.scope)
    return {field: int(longest) // 2 for field in needles if most(described, field) <= longest}


def most(described: Description, field: Field) -> float:
    """Return the number that bounds a field from above, or 0 if only other fields do."""
    highs = (limit.expr for limit in described.ranges[field].highs)
    return min((high for high in highs if isinstance(high, int | float)), default=0)


def ceilings(described: Description) -> dict[Field, int]:
    """Return the most that each field of a joint bound can be, which is when the rest are least."""
    room = _JointRoom(described)
    return {field: room.greatest([field], room.floors) for field in room.floors}


def divided(described: Description, favoured: Field | None = None) -> dict[Field, int]:
    """Return a value for each rival: the favoured one takes the most, and the rest are alike."""
    room = _JointRoom(described)
    fields = rivals(described)
    values = dict(room.floors)
    if favoured:
        values[favoured] = room.greatest([favoured], values)
    if others := [field for field in fields if field is not favoured]:
        values |= room.at_level(others, room.greatest(others, values))
    for field in reversed(fields):  # what rounding has left over
        values[field] = room.greatest([field], values)
    return {field: values[field] for field in fields}


class _JointRoom:
    def __init__(self, described: Description) -> None:
        self.bounds = described.joint_bounds
        fields = [field for each in self.bounds for field in variables(each.left)]
        # A factor of 0 would bound nothing.
        self.floors = {field: max(int(described.least(field)), 1) for field in fields}
        tops = [int(each.right) for each in self.bounds if isinstance(each.right, int | float)]
        self.highs = {field: int(most(described, field)) or max(tops) for field in fields}

    def at_level(self, fields: Sequence[Field], level: int) -> dict[Field, int]:
        return {f: max(self.floors[f], min(level, self.highs[f])) for f in fields}

    def greatest(self, fields: Sequence[Field], others: Mapping[Field, int]) -> int:
        """Return the highest level to which these fields can rise together."""
        low = min(self.floors[field] for field in fields)
        high = max(self.highs[field] for field in fields)
        while low < high:
            middle = (low + high + 1) // 2
            if self.allows({**others, **self.at_level(fields, middle)}):
                low = middle
            else:
                high = middle - 1
        return low

    def allows(self, values: Mapping[Field, int]) -> bool:
        try:
            return all(evaluate(each.expr, values.__getitem__) for each in self.bounds)
        except ArithmeticError:  # a power beyond all bounds
            return False
