"""The largest inputs of a format: which shapes fit it, and how large each can be drawn."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from judge.inputs.generate import drawing, sizes, styles
from judge.inputs.generate.draft import MOST_VALUES, Draft, TooLargeError
from judge.inputs.generate.hostile import planting
from judge.inputs.generate.styles import KnownEdges, Pattern, Style
from judge.inputs.language.description import Description
from judge.inputs.language.expressions import spread, variables
from judge.inputs.language.model import FormatError
from judge.inputs.language.multitest import scope_of_tests
from judge.inputs.language.plan import Field
from judge.inputs.language.table import Table
from judge.records import NamedTuple

BEYOND = "the bounds allow more than can be drawn, and may lack one such as sum n <= 2*10^5"
_ENDLESS = 1 << 4001  # above every number of a format
_SMALL_TEST = 10  # the sizes of each of many small tests, where no sum settles them
_STEEP = 4  # sizes for which no input is found shrink by this factor
Extent = dict[str, int]  # the greatest value of each size, by its name


class Room(NamedTuple):
    """How many numbers an input may hold. Each million takes about a second to draw."""

    one_test: int
    all_tests: int


AMPLE = Room(MOST_VALUES, 6_000_000)
QUICK = Room(3_000_000, 1_000_000)


class Largest(NamedTuple):
    text: bytes
    extent: Extent
    is_full: bool  # else the bounds allow more than there is room for


def shapes(described: Description, tables: Collection[Pattern] = ()) -> list[Style]:
    """Return the styles that make a difference to this format, under the names that fit it.

    Of the patterns against hash tables, only those in `tables` are taken.
    """
    has_graph = any("graph" in field.traits for field in described.plan.fields)
    found = []
    for style in styles.LARGE:
        if style.pattern in styles.HASH_TABLES and style.pattern not in tables:
            continue
        if style.room == "uneven":
            rivals = sizes.rivals(described)
            found += [style._replace(name=f"largest {each}", favoured=each) for each in rivals]
        elif _makes_difference(described, style, has_graph):
            if has_graph and style.graph != "random":
                style = style._replace(name=f"{style.name}, {style.graph}")
            found.append(style)
    return found


def _makes_difference(described: Description, style: Style, has_graph: bool) -> bool:
    fields = described.plan.fields
    if pattern := style.pattern:
        return any(planting.fits(described, field, pattern) for field in fields)
    if style is styles.FULL_SIZE:
        return bool(sizes.lone_values(described))
    if style.room == "many tests":
        return described.test_count is not None
    if style.room == "few rows":
        return bool(sizes.sharing_counts(described))
    if style.values == "wide":
        return has_graph or bool(described.left_ends)
    if style.values in ("primes", "divisors"):
        numbers = (
            field for field in fields if field.kind == "int" and field not in described.sizes
        )
        return any(not field.traits.keys() & {"graph", "permutation"} for field in numbers)
    return True


def draw(
    described: Description, seed: int, style: Style, room: Room, known: KnownEdges | None = None
) -> Largest | None:
    """Return none if the style's pattern has no place within the bounds. Raises FormatError.

    With the same `known` for each shape, those that are about values share one random graph.
    """
    if style.graph == "random" and style.room == "even":
        style = style._replace(known_edges=known)
    style = style._replace(
        aims=_aims(described, style), ceilings=sizes.ceilings(described), most=room.one_test
    )
    if style.room == "many tests":
        style = style._replace(most=room.all_tests)
    try:
        return _with_all_tests(described, seed, style, room)
    except planting.NoPlaceError:
        return None


def _with_all_tests(described: Description, seed: int, style: Style, room: Room) -> Largest:
    """Draw one test to learn its size, then as many such as the bounds and the room allow."""
    draft, is_full = _within(described, seed, style, room.all_tests)
    count = described.test_count
    if count and style.room != "many tests" and is_full and not _is_open_ended(described, count):
        drawn = max(draft.table.integers(count)[0], 1)
        allowed = _tests_allowed(draft, count, drawn)
        tests = min(allowed, max(drawn, room.all_tests * drawn // max(draft.weight, 1)))
        is_full = tests == allowed
        if tests > drawn:
            style = style._replace(aims={**style.aims, count: tests})
            draft, fitted = _within(described, seed, style, room.all_tests)
            is_full = is_full and fitted
    return Largest(draft.table.text(), _extent(described, draft.table), is_full)


def _aims(described: Description, style: Style) -> dict[Field, int]:
    """Return the values to come near to. Sizes that have none are as large as they can be."""
    aims = {}
    if style.lone:
        aims = dict.fromkeys(sizes.lone_values(described), _ENDLESS if style.lone == "max" else 0)
    aims |= dict.fromkeys(sizes.bounds_of(described, described.sizes), _ENDLESS)
    if style.values not in ("primes", "divisors"):  # such a bound may be a modulus
        aims |= dict.fromkeys(sizes.bounds_of_lists(described), _ENDLESS)
    for field, value in sizes.divided(described, style.favoured).items():
        if field in described.sizes or style.lone == "max":
            aims[field] = value
    if style.pattern == "odd one out":
        aims |= sizes.halved_needles(described)
    if style.room == "few rows":
        aims |= dict.fromkeys(sizes.sharing_counts(described), 1)
    if count := described.test_count:
        if style.room == "many tests" and not sizes.sums_over_tests(described):
            aims |= dict.fromkeys(described.sizes, _SMALL_TEST)
        aims[count] = _ENDLESS if style.room == "many tests" else 1
    return aims


def _within(described: Description, seed: int, style: Style, room: int) -> tuple[Draft, bool]:
    """Draw, and tell whether the sizes were all kept. If not, they shrink until one is found."""
    try:
        return drawing.drafted(described, seed, style), True
    except FormatError as error:
        fault = error
    count = described.test_count
    cap = room if isinstance(fault, TooLargeError) else _greatest_size(described, room) // 2
    while cap:
        aims = {field: min(style.aims.get(field, cap), cap) for field in described.sizes}
        if count and style.room == "many tests":
            aims[count] = room // _SMALL_TEST
        smaller = style._replace(aims={**style.aims, **aims}, most=room)
        try:
            return drawing.drafted(described, seed, smaller), False
        except TooLargeError:
            cap //= 2
        except FormatError:  # as where n distinct values do not fit into their range
            cap //= _STEEP
    raise fault


def _greatest_size(described: Description, room: int) -> int:
    return min(room, int(max((sizes.most(described, each) for each in described.sizes), default=0)))


def _is_open_ended(described: Description, count: Field) -> bool:
    """Where tests run to the end of the input, nothing says that many of them may be large."""
    return count.kind == "rounds" and scope_of_tests(described.plan, evident=True) is not None


def _tests_allowed(draft: Draft, count: Field, drawn: int) -> int:
    """Return how many tests the bounds allow, if each is as large as those that were drawn."""
    table, plan = draft.table, draft.plan
    allowed = draft.spans[count].highs[0]
    for total in sizes.sums_over_tests(draft.described):
        scope = plan.scope_of(total.left)
        used = sum(spread(table.value(total.left, scope), table.rows(scope)))
        (bound,) = spread(table.value(total.right, plan.top), 1)
        if used > 0:
            allowed = min(allowed, int((bound - (total.sign == "<")) * drawn // used))
    return allowed


def _extent(described: Description, table: Table) -> Extent:
    """Where an input has no sizes but its number of tests, its lone values are what is large."""
    fields = {*described.sizes, *sizes.bounds_of_lists(described)}
    tests = scope_of_tests(described.plan)
    if fields <= set(variables(tests.count) if tests else ()):
        fields.update(sizes.lone_values(described))
    shown = (field for field in described.plan.fields if field in fields and table.columns[field])
    return greatest({str(field): max(table.integers(field))} for field in shown)


def greatest(extents: Iterable[Extent]) -> Extent:
    found: Extent = {}
    for extent in extents:
        for name, value in extent.items():
            found[name] = max(value, found.get(name, value))
    return found


def spelt(extent: Extent, sign: str = "=") -> str:
    return ", ".join(f"{name} {sign} {value}" for name, value in extent.items())
