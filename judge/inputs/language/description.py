"""A format together with its samples: all that drawing, checking and shrinking need."""

from __future__ import annotations

import string
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial

from judge.inputs.language import bounds, checking, points, reading
from judge.inputs.language.binding import plan_of
from judge.inputs.language.expressions import Operation, has_fraction, parts, variables
from judge.inputs.language.model import Format, IllegalError
from judge.inputs.language.multitest import scope_of_tests
from judge.inputs.language.plan import Condition, Field, LineStep, Plan, Scope, Term
from judge.inputs.language.table import Table

UNREAD = "# unread:"  # starts a comment with a sentence that the format does not say

_UNSEEN = (1, 10)  # the range of a value of which neither the format nor a sample says anything


class Description:
    def __init__(
        self,
        form: Format,
        samples: Mapping[str, bytes],
        *,
        guessed: bool = False,
        unread: Sequence[str] = (),
        statement: str = "",
    ) -> None:
        """Raises FormatError if a sample, given by its name, breaks the format."""
        self.guessed = guessed
        self.unread = tuple(unread)  # the statement's sentences that the format does not say
        self.statement = statement  # the file that it was read from, in place of format.txt
        self.samples = samples
        # The samples are read twice: first as mere words, which settle each field's kind, and
        # then as values of those kinds, which must keep to the constraints.
        loose = plan_of(form)
        words: dict[int, list[str]] = {}
        for table in self._read_samples(loose, partial(reading.read, loose)):
            for field, values in table.columns.items():
                if field.kind != "length":
                    words.setdefault(field.position, []).extend(map(str, values))
        self.plan = plan_of(form, words)
        self.ranges = bounds.ranges(self.plan)
        self.tables = self._read_samples(self.plan, self.read)
        self._settle_polygons()

    def _settle_polygons(self) -> None:
        """A polygon runs as those of the samples do, and with no sample counter-clockwise."""
        for field in self.plan.fields:
            if (bound := field.traits.get("points")) and bound.trait.kind in points.POLYGONS:
                shown = (each for table in self.tables for each in points.sets_of(table, bound))
                self.plan.clockwise[bound] = sorted(set(map(points.is_clockwise, shown))) or [False]

    @property
    def is_whole(self) -> bool:
        """Whether it says all that the statement does, so that what it allows is legal."""
        return not self.guessed and not self.unread

    def _read_samples(self, plan: Plan, read: Callable[[bytes], Table]) -> list[Table]:
        tables = []
        for name, text in self.samples.items():
            try:
                tables.append(read(text))
            except IllegalError as error:
                cause = f"{name} does not fit: {error.cause}"
                plan.fail(error.line, cause, "mend this line or the case")
        return tables

    def read(self, text: bytes) -> Table:
        """Raises IllegalError."""
        table = reading.read(self.plan, text)
        checking.check(table)
        return table

    def table_of(self, text: bytes) -> Table:
        """As `read`, but a sample is not read again. The table must not be changed."""
        for sample, table in zip(self.samples.values(), self.tables, strict=True):
            if sample == text:
                return table
        return self.read(text)

    @cached_property
    def seen(self) -> dict[Field, tuple[float, float]]:
        """Each number's least and greatest value in the samples, for where it has no bound."""
        found = {}
        for field in self.plan.fields:
            if field.kind != "text":
                values = [value for table in self.tables for value in table.numbers(field)]
                least, most = (min(values), max(values)) if values else _UNSEEN
                found[field] = (1, max(most, 3)) if field.kind == "rounds" else (least, most)
        return found

    @cached_property
    def letters(self) -> dict[Field, str]:
        """Each string's alphabet: the stated one, or else the samples'."""
        found = {}
        for field in self.plan.fields:
            if field.kind == "text":
                shown = {letter for t in self.tables for word in t.texts(field) for letter in word}
                if field.traits.keys() & {"digits", "number"}:
                    shown = set(string.digits)
                found[field] = "".join(field.words_of("letters") or sorted(shown))
        return found

    @cached_property
    def options(self) -> dict[Field, list[int]]:
        """The rising values of each number that is `one of` a list."""
        return {
            field: sorted(map(int, field.words_of("one of")))
            for field in self.plan.fields
            if field.kind == "int" and "one of" in field.traits
        }

    @cached_property
    def has_fractions(self) -> bool:
        """Whether a bound may come out as a fraction, and so must be rounded."""
        return any(_may_be_fraction(condition.expr) for condition in self.plan.conditions)

    @cached_property
    def sizes(self) -> set[Field]:
        """The fields that say how long the input is, and those that must equal them."""
        found = self.plan.counters
        for field in self.plan.fields:
            if field.kind == "length":
                found.add(field)
            if graph := field.traits.get("graph"):
                found.update(variables(graph.size))
        for condition in self.plan.conditions:
            if condition.is_fixing and found.intersection(variables(condition.expr)):
                found.update(set(variables(condition.expr)).intersection(self.plan.fields))
        return found

    @cached_property
    def test_count(self) -> Field | None:
        """The number of tests, if they compete for room: by sizes of their own, or under a sum."""
        plan = self.plan
        tests = scope_of_tests(plan)
        fixed = [each.left for each in plan.conditions if each.is_fixing]
        sized = [field.scope for field in plan.fields if field in self.sizes and field not in fixed]
        if tests is None:
            return _count_of_sole_list(plan, sized)
        summed = [plan.scope_of(each.expr) for each in plan.conditions if each.is_sum]
        if any(tests in scope.path for scope in sized + summed):
            return variables(tests.count)[0]
        return None

    @cached_property
    def joint_bounds(self) -> list[Condition]:
        """The conditions such as h * w <= 10^6, where a formula rises with each of its fields."""
        found = []
        for condition in self.plan.conditions:
            is_formula = isinstance(condition.left, Operation) and variables(condition.left)
            is_upper = condition.is_order and isinstance(condition.right, int | float)
            if is_formula and is_upper and all(map(self._only_adds, parts(condition.left))):
                found.append(condition)
        return found

    def _only_adds(self, part: Term) -> bool:
        if isinstance(part, Operation):
            return part.operator in ("+", "*", "^")
        if isinstance(part, Field):
            return part.kind in ("int", "length") and self.least(part) >= 0
        return part >= 0

    def least(self, field: Field) -> float:
        """Return the number that bounds a field from below, or else the samples' least value."""
        lows = (limit.expr for limit in self.ranges[field].lows)
        numbers = [low for low in lows if isinstance(low, int | float)]
        return max(numbers, default=self.seen[field][0])

    def is_bounded(self, field: Field) -> bool:
        """Tell whether the format bounds it from above, if only together with other fields."""
        if any(limit.stated for limit in self.ranges[field].highs):
            return True
        return any(field in variables(each.left) for each in self.joint_bounds)

    @cached_property
    def left_ends(self) -> set[Field]:
        """The fields such as l in l <= r, where both stand on one line."""
        pairs = ((each.left, each.right) for each in self.plan.conditions if each.is_order)
        return {
            left
            for left, right in pairs
            if isinstance(left, Field) and isinstance(right, Field) and left.line == right.line
        }

    def unbounded(self) -> list[Field]:
        """Return the fields that need an upper bound before a largest input means anything.

        Those are the sizes. Where tests have no sizes, the work depends on their values instead.
        """
        numbers = [f for f in self.plan.fields if f.kind in ("int", "real", "length")]
        has_sizes = any(f in self.sizes and f is not self.test_count for f in numbers)
        needed = [f for f in numbers if f in self.sizes or not has_sizes]
        return [f for f in needed if not self.is_bounded(f)]


def _count_of_sole_list(plan: Plan, sized: list[Scope]) -> Field | None:
    """Return the count of an input that is little but one list, whose items have sizes.

    Such items, as the strings in `s[n]`, compete for room just as tests do.
    """
    first = plan.steps[0]
    if len(plan.steps) > 2 or (isinstance(first, LineStep) and len(first.parts) > 1):
        return None
    lists = (scope.path[1] for scope in sized if scope.depth)
    counts = (field for scope in lists if not scope.is_option for field in variables(scope.count))
    return next(counts, None)


def _may_be_fraction(term: Term) -> bool:
    has_power = any(isinstance(each, Operation) and each.operator == "^" for each in parts(term))
    has_real = any(field.kind == "real" for field in variables(term))
    return has_power or has_real or has_fraction(term)
