"""What is drawn from a format: everything legal and nothing else, in the style that was asked."""

from itertools import permutations, product
from random import Random

import pytest

from judge.inputs.generate import cuts, drawing, graphs, styles
from judge.inputs.generate.admission import FreeValues
from judge.inputs.generate.distributions import picker
from judge.inputs.generate.styles import Style
from judge.inputs.language.model import FormatError, IllegalError
from tests.inputs.notation import described, field_named, lines, one_line
from tests.inputs.oracle import is_prime

LARGE = {style.name: style for style in styles.LARGE}


def drawn(text, *samples, style=None, count=60):
    found = described(text, *samples)
    return {one_line(drawing.draw(found, seed, style).text()) for seed in range(count)}


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("a b/1 <= a, b/a * b <= 3/a, b <= 3", lambda a, b: a >= 1 and b >= 1 and a * b <= 3),
        ("l r n/1 <= l < r <= n <= 3", lambda left, r, n: 1 <= left < r <= n <= 3),
        ("m x y/m <= 2/0 <= x, y < m, x != y", lambda m, x, y: m <= 2 and 0 <= x < m and 0 <= y < m and x != y),
        ("x n y/1 <= x, n, y <= 3/y == n, x != y", lambda x, n, y: 1 <= x <= 3 and 1 <= n <= 3 and x != y == n),
        ("p e/p: prime/e: even/4 <= p <= 9/|e| <= 3", lambda p, e: p in (5, 7) and e in (-2, 0, 2)),
        ("x/x: one of -3 5 7 8, odd/x < 7", lambda x: x in (-3, 5)),
        ("x y/1 <= x <= 3/x * 0.5 <= y <= 3 / 2/x: odd/y: one of 1 2", lambda x, y: (x, y) == (1, 1)),
        ("x y/-1 <= x <= 1/2^x <= y <= 2", lambda x, y: -1 <= x <= 1 and 2**x <= y <= 2),
        ("x y/-4 <= x, y <= 4/x * x + y^2 <= 1", lambda x, y: x * x + y * y <= 1),
        ("a b/-3 <= a <= -2/a * a <= b <= 4", lambda a, b: (a, b) == (-2, 4)),
        ("a b/-2 <= a <= -1/1 <= b <= 2/a * b <= -2", lambda a, b: (a, b) in ((-2, 1), (-2, 2), (-1, 2))),
        ("k a b/k == -1/k <= a <= 0/1 <= b <= 2/a * b <= -2", lambda k, a, b: (k, a, b) == (-1, -1, 2)),
        ("a/1 <= a <= 3/-2 * a <= -4", lambda a: a in (2, 3)),
        ("a[2]/0 <= a <= 2/a: sorted, distinct", lambda a, b: 0 <= a < b <= 2),
        ("a[2]/0 <= a/a: permutation", lambda a, b: {a, b} == {0, 1}),
        ("a b/0 <= a, b <= 1/a != 0/b * b != a", lambda a, b: (a, b) == (1, 0)),
    ],
)  # fmt: skip
def test_exactly_the_legal_inputs_are_drawn(text, holds):
    tuples = product(range(-4, 10), repeat=holds.__code__.co_argcount)
    assert drawn(text, count=80) == {" ".join(map(str, each)) for each in tuples if holds(*each)}


@pytest.mark.parametrize(
    ("text", "samples", "inputs"),
    [
        ("n", ["5", "7"], {"5", "6", "7"}),
        ("n/n <= 6", ["5"], {"5", "6"}),
        ("n/4 <= n", ["5"], {"4", "5"}),
        ("n/n <= -1", [], {"-1"}),
        ("n/20 <= n", [], {"20"}),
        ("x", ["0.1", "0.3"], {"0.1", "0.2", "0.3"}),
        ("x/0.07 <= x < 0.09", ["0.08"], {"0.07", "0.08"}),
        ("x y/0.1 <= x <= 0.2/x <= y <= 0.3/y != 0.2", ["0.1 0.1"], {"0.1 0.1", "0.1 0.3", "0.2 0.3"}),
        ("s", ["a", "b"], {"a", "b"}),
        ("s/s: letters ab, once S, length 2", [], {"Sa", "Sb", "aS", "bS"}),
        ("s/s: letters Sa, once S, length 2", [], {"Sa", "aS"}),
        ("x n/x == 1.5/x <= n <= x + 2", ["1.5 2"], {"1.5 2", "1.5 3"}),
        ("s/s: once S, length 1", ["S"], {"S"}),
        ("s[2]/s: one of L up, distinct", [], {"L up", "up L"}),
        ("repeat until 0:/  x/0 <= x <= 1", [], {"1/0" if n == 1 else "1/" * n + "0" for n in range(1, 11)}),
        ("w[...]", ["7"], {"7", "7 7", "7 7 7"}),
        ("either:/  1/  2/  3", [], {"1", "2", "3"}),
        ("repeat 2:/  a[2]/a: symmetric/0 <= a <= 1", [], {"0 0/0 0", "0 1/1 0"}),
        ("repeat 2:/  x y/x y: distinct/1 <= x <= 1 <= y <= 2", [], {"1 1/1 2", "1 2/1 1"}),
        ("a[2]/n/1 <= a <= 1 <= n <= 2/sum a <= n", [], {"1 1/2"}),
    ],
)  # fmt: skip
def test_all_of_a_small_format(text, samples, inputs):
    assert drawn(text, *samples, count=120) == inputs


ARRAY = "n/a[n]/1 <= n <= 4/10 <= a <= 99"
TESTS = "t/repeat t:/  n/  a[n]/1 <= t <= 3/1 <= n <= 6/sum n <= 6/a == 0"
TREE = "n/repeat n - 1:/  u v/n == 1000/u v: tree on n"


@pytest.mark.parametrize(
    ("text", "style", "expected"),
    [
        (ARRAY, "largest values", "4/99 99 99 99"),
        (ARRAY, "least values", "4/10 10 10 10"),
        (ARRAY + "/a: distinct, sorted", "largest values", "4/91 92 93 99"),
        (ARRAY + "/a: prime", "largest values", "4/97 97 97 97"),
        (ARRAY + "/a: one of 10 20 30", "largest values", "4/30 30 30 30"),
        (ARRAY + "/a * a <= 200", "largest values", "4/14 14 14 14"),
        ("l r x/1 <= l <= r <= 9/1 <= x <= 5", "widest ranges", "1 9 5"),
        ("n/a[n]/n <= 3/a: permutation", "reversed", "3/3 2 1"),
        (TESTS, "random", "1/6/0 0 0 0 0 0"),
        ("s/s: letters a-z/len(s) <= 3", "largest values", "zzz"),
        ("s/len(s) <= 3", "least values", "aaa"),
        ("repeat to end:/  1", "random", "/".join("1" * 100)),
    ],
    ids=lambda text: text[:30],
)
def test_the_largest_input_in_a_style(text, style, expected):
    assert drawn(text, style=LARGE[style], count=3) == {expected}


@pytest.mark.parametrize(
    ("values", "holds"),
    [
        ("sorted", lambda a: a == sorted(a) and len(set(a)) > 4),
        ("reversed", lambda a: a == sorted(a, reverse=True) and len(set(a)) > 4),
        ("uniform", lambda a: a != sorted(a) and len(set(a)) > 12),
        ("equal", lambda a: len(set(a)) == 1),
        ("ends", lambda a: set(a) in ({100, 999}, {"a", "z"})),
        ("few", lambda a: len(set(a)) <= 4),
    ],
)
@pytest.mark.parametrize("text", ["a[40]/100 <= a <= 999", "s/s: letters a-z, length 40"])
def test_numbers_and_letters_follow_the_distribution(text, values, holds):
    for line in drawn(text, style=Style(values=values), count=3):
        assert holds(list(line) if line.isalpha() else list(map(int, line.split()))), line


@pytest.mark.parametrize(
    ("values", "holds"),
    [
        ("echo", lambda s: s == s[::-1] and set(s) <= set("abc")),
        ("notable", lambda s: s[12:] == s[:-12]),
        ("top", lambda s: max(map(s.count, s)) > 25 and len(set(s)) > 1),
    ],
)
def test_strings_have_patterns(values, holds):
    assert all(
        map(holds, drawn("s/s: letters a-z, length 41", style=Style(values=values), count=3))
    )


def test_distinct_strings_keep_their_whole_alphabet():
    (line,) = drawn("s[8]/s: letters ab, length 3, distinct", style=Style(values="min"), count=1)
    assert sorted(line.split()) == list(map("".join, product("ab", repeat=3)))


def test_a_value_that_is_tied_to_its_row_is_not_reordered():
    for line in drawn("a[9] b[9]/1 <= a <= 99/a == b", style=LARGE["sorted"], count=3):
        assert line.split()[:9] == line.split()[9:]


def test_a_level_keeps_counts_and_values_small():
    text = "n x/a[n]/2 <= n <= 99/-999 <= x <= 999/500 <= a <= 999"
    rows = [
        list(map(int, each.replace("/", " ").split()))
        for each in drawn(text, style=styles.LEVELS[0])
    ]
    assert {row[0] for row in rows} == {2, 3, 4}
    assert {row[1] for row in rows} == set(range(-3, 4))
    assert {value for row in rows for value in row[2:]} == {500, 501, 502, 503}
    assert {styles.level_of(seed) for seed in range(200)} == set(range(len(styles.LEVELS)))


def test_a_random_input_has_few_tests_and_stays_small():
    found = described("t/repeat t:/  n/  repeat n:/    k a[k]/1 <= t, n, k <= 10^6")
    tables = [drawing.draw(found, seed, styles.LEVELS[-1]) for seed in range(8)]
    assert 6 < max(table.columns[field_named(found, "t")][0] for table in tables) <= 13
    assert max(len(table.columns[field_named(found, "a")]) for table in tables) < 5000


def test_a_wide_range_gives_its_ends_and_zero():
    pairs = [line.split() for line in drawn("a b/-10^9 <= a, b <= 10^9", count=400)]
    assert {"0", "1000000000", "-1000000000"} <= {word for pair in pairs for word in pair}


@pytest.mark.parametrize(
    ("distribution", "low", "high", "earlier", "values"),
    [
        ("uniform", -2, 2, [], {-2, -1, 0, 1, 2}),
        ("edges", -50, 50, [], {-50, -49, -1, 0, 1, 49, 50}),
        ("edges", 5, 5, [], {5}),
        ("echo", 0, 99, [10], {9, 10, 11, 19, 20, 21, 29, 30, 31}),
        ("magnitude", -3, 2, [], {-3, -2, -1, 0, 1, 2}),
        ("top", 5, 8, [], {5, 6, 7, 8}),
        ("primes", 1, 1000, [], {977, 983, 991, 997}),
        ("primes", 8, 10, [], {8}),
        ("primes", 2**80, 2**80, [], {2**80}),
    ],
)
def test_the_values_of_a_distribution(distribution, low, high, earlier, values):
    pick = picker(distribution, Random(1), earlier)
    assert {pick(low, high) for _ in range(300)} == values


def test_the_shapes_of_the_wide_distributions():
    def values(distribution, high):
        pick = picker(distribution, Random(1))
        return [pick(0, high) for _ in range(400)]

    assert len({value.bit_length() for value in values("magnitude", 10**9)}) > 25
    assert 10**9 - 1000 <= min(values("top", 10**9)) < 10**9 - 500
    assert {value % 2 for value in values("uniform", 10**30)} == {0, 1}

    def kind(n):
        rest = n
        for p in (2, 3, 5, 7):
            while rest and rest % p == 0:
                rest //= p
        factors = [d for d in range(2, int(n**0.5) + 1) if n % d == 0]
        signs = {
            "power": any((n + d).bit_count() == 1 for d in (-1, 0, 1)),
            "square": any(int((n + d) ** 0.5) ** 2 == n + d for d in (0, 1)),
            "prime": not factors,
            "semiprime": len(factors) == 1 and is_prime(factors[0]),
            "smooth": rest == 1,
        }
        return next((name for name, holds in signs.items() if holds), "other")

    assert set(map(kind, values("notable", 10**5))) == {
        "power",
        "square",
        "prime",
        "semiprime",
        "smooth",
    }


@pytest.mark.parametrize(
    ("shape", "parents"),
    [
        ("path", [0, 1, 2, 3, 4, 5]),
        ("star", [0, 0, 0, 0, 0, 0]),
        ("binary", [0, 0, 1, 1, 2, 2]),
        ("caterpillar", [0, 0, 2, 2, 4, 4]),
        ("broom", [0, 1, 2, 3, 3, 3]),
    ],
)
def test_the_shapes_of_a_tree(shape, parents):
    edges = graphs.draw(Random(0), graphs.Demands("tree", rooted=True), 7, 6, shape)
    assert edges == list(zip(parents, range(1, 7), strict=True))


def test_deep_trees_cliques_and_sparse_graphs():
    deep = graphs.draw(Random(0), graphs.Demands("tree"), 1000, 999, "deep")
    assert {v - u for u, v in deep} == {1, 2, 3} and min(u for u, _ in deep) == 0
    clique = graphs.draw(Random(0), graphs.Demands("graph"), 1000, 45, "clique")
    assert len(set(clique)) == 45 and max(map(max, clique)) == 10
    assert graphs.draw(Random(0), graphs.Demands("graph"), 1000, 2, "path") == [(0, 1), (1, 2)]
    sparse = graphs.draw(Random(0), graphs.Demands("graph"), 10**30, 20, "random")
    assert len({end for edge in sparse for end in edge}) == 40


def test_a_large_tree_keeps_its_hostile_numbering_and_a_small_one_varies():
    path = "1000/" + "/".join(f"{v} {v + 1}" for v in range(1, 1000))
    assert drawn(TREE, style=LARGE["largest values"], count=4) == {path}
    pairs = {
        "/".join(f"{u} {v}" for u, v in edges)
        for edges in product(permutations("123", 2), repeat=2)
        if {*edges[0]} != {*edges[1]}
    }
    assert {each[2:] for each in drawn(TREE.replace("1000", "3"), count=300)} == pairs


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("n/8 <= n <= 10/n: prime", ":3: no input was found that satisfies this: no value of n from 8 to 10 is left"),
        ("n/1 <= n <= 3/n * n == 2", ":3: no input was found that satisfies this: no value of n from 1 to 3 does"),
        ("n x/n == 0/x <= 5 / n", ":1: no input was found that satisfies this: the bounds of x cannot be computed"),
        ("n/a[2^n]/n == -1", r":2: no input was found that satisfies this: 2\^n is no count"),
        ("n/a[n]/10^9 <= n <= 10^18", ":2: an input would hold over 20,000,000 values, which is the limit; lower a bound"),
        ("n/a[6 / n]/n == 0", ":1: no input was found that satisfies this: the bounds of n cannot be computed"),
        ("s/s: length 10^9", ":1: an input would hold over"),
        ("repeat 10^9:/  1", ":1: an input would hold over"),
    ],
)  # fmt: skip
def test_a_format_that_cannot_be_drawn(text, message):
    with pytest.raises(FormatError, match="^format.txt" + message):
        drawing.draw(described(text), 1, LARGE["random"])


def test_a_rule_that_no_small_input_meets_is_met_by_a_larger_one():
    text = "n/a[n]/1 <= n <= 60/a == 1/n * n * (n - 40) > 0"
    assert all(40 < int(each.split("/")[0]) <= 60 for each in drawn(text, count=10))


def test_the_walk_to_a_free_value_gives_up(monkeypatch):
    monkeypatch.setattr("judge.inputs.generate.admission._LONGEST_WALK_UP", 5)
    assert FreeValues(lambda value: value == 5).least(0, 99) == 5
    assert FreeValues(lambda value: value == 6).least(0, 99) is None


def test_free_values_against_a_plain_search():
    rng = Random(0)
    for test, options in ((None, ()), (is_prime, ()), ({3, 7, 20}.__contains__, (3, 7, 20))):
        free, taken = FreeValues(test, options), set()
        for _ in range(60):
            low, high = sorted(rng.choices(range(25), k=2))
            passing = [value for value in range(low, high + 1) if not test or test(value)]
            found = free.least(low, high)
            assert found == min(set(passing) - taken, default=None)
            assert not test or free.greatest(low, high) == max(passing, default=None)
            if found is not None and rng.random() < 0.3:
                free.take(found)
                taken.add(found)


@pytest.mark.parametrize(
    ("text", "targets", "expected"),
    [
        ("n/a[n]/1 <= n <= 4/0 <= a <= 9", [[9], [-5, 20, 3]], "4/0 9 3 3"),
        ("n/a[n]/-5 <= a <= 5", [[2], []], "2/0 0"),
        ("n/a[n]", [[1], [500, 7]], "1/500"),
        ("a[3]/a: permutation", [[3, 1, 1]], "3 1 2"),
        ("a[3]/1 <= a/sum a <= 9", [[7, 1, 1]], "7 1 1"),
        ("a[9]/1 <= a <= 9", [[3, 1, 2, 9, 8, 7, 4, 6, 5]], "3 1 2 9 8 7 4 6 5"),
        ("s[2]/s: letters a-z", [[2, 4], ["xyz", "xy"]], "xy xyaa"),
        ("s/s: one of a bc", [[1], ["bc"]], "bc"),
        ("repeat to end:/  1", [[2]], "1/1"),
    ],
)
def test_mending_comes_as_near_as_it_can(text, targets, expected):
    found = described(text)
    draft = drawing.mend(found, dict(zip(found.plan.fields, targets, strict=True)))
    assert one_line(draft.table.text()) == expected


@pytest.mark.parametrize(
    ("text", "given", "smaller"),
    [
        ("n/a[n]/b[n]", "3/1 2 3/4 5 6", ["2/1 2/4 5", "1/3/6", "2/1 2/4 5", "2/1 3/4 6", "2/2 3/5 6"]),
        ("n/a[2 * n]", "2/1 2 3 4", ["1/1 2", "1/3 4"]),
        ("n/a[n - 1]", "3/1 2", ["2/1", "1/", "2/1", "2/1", "2/2"]),
        ("t/repeat t:/  n a[n]", "2/1 7/2 8 9", ["1/1 7", "1/2 8 9", "2/0/2 8 9", "2/1 7/1 8", "2/1 7/1 9"]),
        ("s w/s: letters a-z/w: letters a-z", "ab c", ["a c", "b c", "ab a"]),
        ("m/repeat 2:/  s/s: letters a-z, length m", "2/ab/cd", ["1/a/c", "1/b/d"]),
        ("n/repeat n - 1:/  u v/u v: tree on n", "3/3 1/1 2", ["2/2 1", "1", "2/2 1", "2/2 1", "2/1 2"]),
        ("n m/repeat m:/  u v/u v: graph on n", "9 2/7 5/5 9", ["9 1/2 1", "9 1/1 2"]),
        ("n m/repeat m:/  u v/u v: connected graph on n", "3 2/3 1/1 2", ["2 1/2 1", "2 1/1 2"]),
        ("n m/repeat m:/  u v/u v: connected graph on n", "4 3/1 2/3 4/2 3", ["3 2/1 2/2 3", "2 1/1 2", "3 2/1 2/2 3", "3 2/1 2/2 3", "3 2/2 3/1 2"]),
        ("n m/repeat m:/  u v/u v: connected graph on n", "3 3/1 2/2 3/1 3", ["3 2/1 2/2 3", "2 1/1 2", "3 2/1 2/2 3", "3 2/1 2/1 3", "3 2/2 3/1 3"]),
        ("n/a[n * n]", "2/1 2 3 4", []),
    ],
)  # fmt: skip
def test_cuts_drop_the_same_places_from_all_that_a_value_counts(text, given, smaller):
    found = described(text)

    def mended(table):
        try:
            return one_line(drawing.mend(found, table.columns).table.text())
        except IllegalError:
            return None

    assert list(map(mended, cuts.smaller(found.read(lines(given).encode())))) == smaller


@pytest.mark.parametrize(
    ("text", "has_fractions"),
    [("x n/x: real/n <= x", True), ("x n/n <= x", False), ("x n/n <= 2^x", True), ("n/n <= 1.5", True)],
)  # fmt: skip
def test_bounds_are_rounded_only_where_they_may_be_fractions(text, has_fractions):
    assert described(text).has_fractions is has_fractions
