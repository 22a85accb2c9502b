"""Which shapes a format gets, and how large each is."""

import pytest

from judge.inputs.generate import largest, styles
from judge.inputs.language.model import FormatError
from tests.inputs.notation import described, one_line

ROOM = largest.Room(one_test=6000, all_tests=3000)
TESTS = "t/repeat t:/  n/  a[n]/1 <= a <= 9/"
GRID = "h w/repeat h:/  s/s: letters .#, length w/2 <= h, w/"
EDGES = "n m/repeat m:/  u v w/2 <= n <= 150/1 <= m <= 300/1 <= w <= 10^6/"
ARRAY = "n/a[n]/1 <= n <= 500/1 <= a <= 10^9"


def drawn(text, name=None):
    """Draw the named shape, or else the first."""
    found = described(text)
    assert found.unbounded() == []
    shapes = largest.shapes(found, styles.HASH_TABLES)
    style = next(each for each in shapes if name in (None, each.name))
    made = largest.draw(found, 1, style, ROOM)
    if made:
        found.read(made.text)
    return made


@pytest.mark.parametrize(
    ("text", "shape", "sizes"),
    [
        ("N/1 <= N <= 10^6", None, "N = 1000000"),
        ("N/1 <= N <= 10^6", "many divisors", "N = 720720"),
        ("n k/1 <= k <= n <= 99", None, "n = 99"),
        ("n m/1 <= n, m/n * m <= 10^12", None, "n = 1000000, m = 1000000"),
        ("t/repeat t:/  n/t <= 5/1 <= n <= 10^9", None, "t = 5, n = 1000000000"),
        ("t/repeat t:/  n/t <= 50/1 <= n <= 10^6/sum n <= 2*10^6", None, "t = 2, n = 1000000"),
        (GRID + "h * w <= 900", None, "h = 30, w = 30, len(s) = 30"),
        (GRID + "h * w <= 900", "largest h", "h = 450, w = 2, len(s) = 2"),
        (GRID + "h * w <= 900", "largest w", "h = 2, w = 450, len(s) = 450"),
        (GRID + "h * w <= 900/w <= 10", None, "h = 90, w = 10, len(s) = 10"),
        ("n m/a[n] b[m]/1 <= n, m/n + m < 100", None, "n = 49, m = 50"),
        (TESTS + "t <= 500/n <= 4", None, "t = 500, n = 4"),
        (TESTS + "t <= 500/n <= 100/sum n <= 350", None, "t = 3, n = 100"),
        (TESTS + "t <= 500/n <= 100/sum n < 300", None, "t = 2, n = 100"),
        (TESTS + "t <= 500/sum n <= 1000", None, "t = 1, n = 1000"),
        (TESTS + "t <= 500/sum n <= 1000", "many small tests", "t = 500, n = 2"),
        (TESTS + "t <= 50/n <= 20", "many small tests", "t = 50, n = 10"),
        ("n/repeat n:/  s/n <= 50/len(s) <= 30", None, "n = 50, len(s) = 30"),
        ("n/s[n]/n <= 500/len(s) <= 4/sum len(s) <= 400", None, "n = 100, len(s) = 4"),
        ("n k/s[n]/n <= 50/k <= 9/sum len(s) <= 400", "few long rows", "n = 1, len(s) = 400"),
        ("t/repeat t:/  n k/  s[n]/2 <= t <= 5/n <= 4/k <= 40/sum len(s) <= k", "least values", "t = 5, n = 4, k = 40, len(s) = 10"),
        ("w[...]/len(w) <= 9", None, "the length of w = 100, len(w) = 9"),
        ("repeat until 0:/  n/  a[n]/1 <= n <= 50", None, "the number of rounds = 1, n = 50"),
        ("k n/a[n]/1 <= n <= k <= 50", "least values", "n = 50"),
        (EDGES + "1 <= u, v <= n", "sorted", "n = 150, m = 300"),
    ],
)  # fmt: skip
def test_the_sizes_are_the_largest_that_the_bounds_allow(text, shape, sizes):
    made = drawn(text, shape)
    assert (largest.spelt(made.extent), made.is_full) == (sizes, True)


@pytest.mark.parametrize(
    ("text", "shape", "sizes"),
    [
        (TESTS + "t <= 500/n <= 998", None, "t = 3, n = 998"),
        (TESTS + "t <= 10^6/n <= 998", "many small tests", "t = 300, n = 5"),
        ("n m/repeat n:/  a[m]/n, m <= 10^5", None, "n = 46, m = 46"),
    ],
)
def test_what_is_beyond_the_room_is_drawn_smaller_and_says_so(text, shape, sizes):
    made = drawn(text, shape)
    assert (largest.spelt(made.extent), made.is_full) == (sizes, False)


def test_a_least_size_beyond_the_room_is_refused():
    with pytest.raises(FormatError, match="an input would hold over 6,000 values"):
        drawn("n/a[n]/10^5 <= n <= 10^6")


def patterns(text):
    shapes = largest.shapes(described(text), ("cpython dict", "gcc 11"))
    return ", ".join(style.pattern for style in shapes if style.pattern and drawn(text, style.name))


SORTS = "middle pivot, organ pipe, median of three"
WORDS = "periodic, odd one out, fibonacci, thue-morse"


@pytest.mark.parametrize(
    ("text", "planted"),
    [
        (ARRAY, f"cpython dict, gcc 11, {SORTS}"),
        (ARRAY + "/a: distinct", f"gcc 11, {SORTS}"),
        ("n/a[n]/n <= 500/a: permutation", SORTS),
        (ARRAY + "/a: prime", ""),
        (ARRAY + "/a <= 9", ""),
        (ARRAY + "/n <= 9", ""),
        ("s/len(s) <= 9", WORDS),
        ("s/len(s) <= 9/s: letters a", ""),
        ("s/len(s) <= 9/s: digits", WORDS),
        (GRID + 'h, w <= 5/count(s, ".") >= 2', "winding"),
        ("repeat 200:/  x y/0 <= x, y <= 10^9/x y: convex polygon", ""),
        ("repeat 2:/  a[200]/0 <= a <= 10^9/a: all distinct", ""),
        (GRID + "h, w <= 5/s: once #", ""),
        (GRID + "h, w <= 5", f"winding, {WORDS}"),
        ("n/repeat n:/  a[n]/n <= 5/0 <= a <= 1", "winding, winding inverse"),
        (EDGES + "u v: dag on n", f"cpython dict, gcc 11, shortcuts, {SORTS}"),
        (EDGES + "u v: connected graph on n/w <= 99", "shortcuts"),
        (EDGES + "u v: multigraph on n/w <= 99", "shortcuts"),
        (EDGES + "0 <= u, v < n/w <= 99", "shortcuts"),
        (EDGES + "u v: graph on n/w == 1", ""),
    ],
)
def test_a_pattern_is_legal_or_left_out(text, planted):
    assert patterns(text) == planted


@pytest.mark.parametrize(
    ("text", "shape", "expected"),
    [
        ("repeat 5:/  s/s: letters #.SG, length 4, once SG", "winding grid", "S.../###./..../.###/...G"),
        ("repeat 4:/  s/s: letters 01, length 4", "winding grid, inverse", "1111/1000/1111/0001"),
        ("k/s/1 <= k <= 7/len(s) <= 8/s: letters x-z", "Fibonacci string", "7/xyxxyxyx"),
        ("s/p/len(s), len(p) <= 8", "one odd letter", "aaaaaaab/aaab"),
        ("p/s/len(p) <= 4/len(s) <= 6", "one odd letter", "aaab/aaaaab"),
        ("n/500 <= n <= 700", "many divisors", "540"),
    ],
)  # fmt: skip
def test_a_whole_input(text, shape, expected):
    assert one_line(drawn("x/x == 0/" + text, shape).text) == "0/" + expected


def test_shapes_that_are_about_values_share_the_random_graph():
    found = described(EDGES + "u v: connected graph on n")
    known = {}
    names_by_graph = {}
    for seed, style in enumerate(largest.shapes(found)):
        table = found.read(largest.draw(found, seed, style, ROOM, known).text)
        ends = tuple(tuple(table.columns[field]) for field in found.plan.fields[2:4])
        names_by_graph.setdefault(ends, []).append(style.name)
    assert [names for names in names_by_graph.values() if len(names) > 1] == [
        [
            "random",
            "large primes",
            "many divisors",
            "middle pivot killer",
            "organ pipe",
            "median of three killer",
        ]
    ]
