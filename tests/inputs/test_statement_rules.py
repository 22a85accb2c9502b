"""The rules that statements state, against plain Python that says the same."""

import random
from itertools import combinations, islice, pairwise, permutations, product

import pytest

from judge.inputs.code.languages import writer_for
from judge.inputs.generate import drawing
from judge.inputs.generate.styles import Style
from judge.inputs.language import grammar, points, printing
from judge.inputs.language.model import FormatError, IllegalError
from judge.stress.columns import Columns
from tests.inputs.notation import described, lines, one_line

LARGEST = [Style(values=values) for values in ("uniform", "max", "min")]


def rows_of(text):
    return [[int(w) if w.lstrip("-").isdigit() else w for w in line.split()] for line in text.splitlines()]  # fmt: skip


def differ(values):
    return len(set(values)) == len(values)


def turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def is_convex(p):
    """Every other corner lies strictly to the left of each side."""
    return len(p) > 2 and all(turn(p[i - 1], p[i], p[k]) > 0 for i in range(len(p)) for k in range(len(p)) if k not in (i, (i - 1) % len(p)))  # fmt: skip


def is_simple(p):
    def on(a, b, c):
        return turn(a, b, c) == 0 and min(a, b) <= c <= max(a, b)

    sides = [(p[i - 1], p[i]) for i in range(len(p))]
    touches = any(on(a, b, c) for a, b in sides for c in p if c not in (a, b))
    crosses = any(turn(a, b, c) * turn(a, b, d) < 0 and turn(c, d, a) * turn(c, d, b) < 0 for (a, b), (c, d) in combinations(sides, 2))  # fmt: skip
    return len(p) > 2 and differ(list(map(tuple, p))) and not touches and not crosses


def area(p):
    return sum(turn((0, 0), p[i - 1], p[i]) for i in range(len(p)))


def is_connected(n, edges):
    reached = {1}
    for _ in range(n):
        reached |= {end for edge in edges if reached & set(edge) for end in edge}
    return reached == set(range(1, n + 1))


ARRAY = "n/a[n]/1 <= n <= 30/0 <= a <= 40/"
PAIRS = "n/repeat n:/  x y/1 <= n <= 20/0 <= x, y <= 99/"
EDGES = "n m/repeat m:/  u v/1 <= n <= 6/0 <= m <= 30/"
WORDS = "n/repeat n:/  s t/1 <= n <= 20/1 <= len(s), len(t) <= 4/"
GRID = "h w/repeat h:/  s/1 <= h, w <= 9/s: letters .#o, length w/"
# A format, and what must hold of an input's first line and of the others.
RULES = [
    (ARRAY + "a_i < i", lambda n, a: all(x < i for i, x in enumerate(a[0], 1))),
    (ARRAY + "1 <= a_i <= i", lambda n, a: all(1 <= x <= i for i, x in enumerate(a[0], 1))),
    (ARRAY + "a_i != i", lambda n, a: all(x != i for i, x in enumerate(a[0], 1))),
    (ARRAY + "a_i < i (2 <= i <= n)", lambda n, a: all(x < i for i, x in enumerate(a[0][1:], 2))),
    (ARRAY + "a_i <= i (0 <= i < n)", lambda n, a: all(x <= i for i, x in enumerate(a[0]))),
    (ARRAY + "a_i < a_{i+1}", lambda n, a: all(x < y for x, y in pairwise(a[0]))),
    (ARRAY + "a_i != a_{i+1}", lambda n, a: all(x != y for x, y in pairwise(a[0]))),
    (ARRAY + "a_i + 3 <= a_{i+1}", lambda n, a: all(x + 3 <= y for x, y in pairwise(a[0]))),
    (ARRAY + "a_i < a_{i+2}", lambda n, a: all(x < y for x, y in zip(a[0], a[0][2:], strict=False))),
    (ARRAY + "a_1 > ... > a_n", lambda n, a: all(x > y for x, y in pairwise(a[0]))),
    (ARRAY + "a_{i+1} <= a_i/a_n = 0", lambda n, a: a[0] == sorted(a[0])[::-1] and not a[0][-1]),
    (ARRAY + "|a_i - a_{i+1}| <= 1/a_1 = 5/a_n = 5", lambda n, a: a[0][0] == a[0][-1] == 5 and all(abs(x - y) <= 1 for x, y in pairwise(a[0]))),
    (ARRAY + "3 = a_1 < a_2 < ... < a_n", lambda n, a: a[0][0] == 3 and a[0] == sorted(set(a[0]))),
    (ARRAY + "a_n != 0/a <= a_1", lambda n, a: a[0][-1] != 0 and max(a[0]) == a[0][0]),
    (ARRAY + "a: distinct/a_i != i", lambda n, a: differ(a[0]) and all(x != i for i, x in enumerate(a[0], 1))),
    (ARRAY + "sum a = n", lambda n, a: sum(a[0]) == n[0]),
    ("n/a[n]/2 <= n <= 30/a: permutation/a_i != i", lambda n, a: sorted(a[0]) == [*range(1, n[0] + 1)] and all(x != i for i, x in enumerate(a[0], 1))),
    ("n/a[n]/1 <= n <= 30/a: permutation/a_n = 1", lambda n, a: sorted(a[0]) == [*range(1, n[0] + 1)] and a[0][-1] == 1),
    ("N/p_2 p_3 ... p_N/2 <= N <= 30/1 <= p_i < i", lambda n, a: all(1 <= x < i for i, x in enumerate(a[0], 2))),
    ("t/repeat t:/  k a[3]/1 <= t <= 9/0 <= k, a <= 40/sum a <= k", lambda t, r: all(sum(a) <= k for k, *a in r)),
    ("t/repeat t:/  k a[3]/1 <= t <= 9/0 <= k <= 99/1 <= a <= 9/sum a = k", lambda t, r: all(sum(a) == k for k, *a in r)),
    (PAIRS + "x <= y/y_i < x_{i+1}", lambda n, r: all(x <= y for x, y in r) and all(a[1] < b[0] for a, b in pairwise(r))),
    (PAIRS + "sum x*y <= 500", lambda n, r: sum(x * y for x, y in r) <= 500),
    (PAIRS + "x <= 2/if x = 1: 1 <= y <= n/if x = 2 and n > 3: y = 7", lambda n, r: all((x != 1 or 1 <= y <= n[0]) and (x != 2 or n[0] <= 3 or y == 7) for x, y in r)),
    (PAIRS + "if y > 50: x < 9", lambda n, r: all(y <= 50 or x < 9 for x, y in r)),
    (PAIRS + "x y: convex polygon", lambda n, r: is_convex(r)),
    (PAIRS + "x y: simple polygon", lambda n, r: is_simple(r) and area(r) > 0),
    (PAIRS + "x y: general position", lambda n, r: differ(list(map(tuple, r))) and all(turn(*t) for t in combinations(r, 3))),
    (EDGES + "u v: multigraph on n", lambda n, r: all(1 <= end <= n[0] for edge in r for end in edge)),
    (EDGES + "u v: connected multigraph on n/u != v", lambda n, r: is_connected(n[0], r) and all(u != v for u, v in r)),
    (EDGES + "u v: connected multigraph on n, distinct", lambda n, r: is_connected(n[0], r) and differ(list(map(tuple, r)))),
    ("h w/repeat h:/  a[w]/1 <= h, w <= 9/1 <= a <= 50/a: all distinct", lambda n, r: differ([x for row in r for x in row])),
    (WORDS + "s, t: letters ab/s != t", lambda n, r: all(s != t for s, t in r)),
    (WORDS + "s, t: letters abc/sum len(s) <= 30", lambda n, r: sum(len(s) for s, _ in r) <= 30),
    (WORDS + 's, t: letters abc/count(s, "a") = count(s, "b")/count(t, "ac") >= 2', lambda n, r: all(s.count("a") == s.count("b") and len(t) - t.count("b") >= 2 for s, t in r)),
    (GRID + 'count(s, ".") >= 2/count(s, "o") = 1', lambda n, r: str(r).count(".") >= 2 and str(r).count("o") == 1),
    (GRID + 'count(s_i, "#") <= 1', lambda n, r: all(s.count("#") <= 1 for (s,) in r)),
    ("n/repeat n:/  s[...]/1 <= n <= 9/s: letters abc, length 2, distinct", lambda n, r: differ(list(map(tuple, r))) and all(map(differ, r))),
]  # fmt: skip


def is_read(found, text):
    try:
        return found.read(text) is not None
    except IllegalError:
        return False


@pytest.mark.parametrize(("text", "holds"), RULES, ids=[text[-40:] for text, _ in RULES])
def test_a_rule_is_drawn_checked_shrunk_and_printed(text, holds):
    def is_legal(given):
        first, *rest = rows_of(given.decode())
        return holds(first, rest)

    found = described(text)
    small = [drawing.draw(found, seed).text() for seed in range(8)]
    large = [drawing.draw(found, 1, style).text() for style in LARGEST if "[...]" not in text]
    assert [each for each in small + large if not is_legal(each)] == []
    assert len(set(small)) > 4

    longest = max(small, key=len)
    columns = Columns(found)
    choices = columns.choices(columns.described.read(longest))
    assert columns.replay(choices).text == longest
    shrunk = [draw.text for draw in map(columns.replay, islice(columns.cuts(choices), 8)) if draw]
    assert all(map(is_legal, shrunk))
    assert min(map(len, shrunk)) < len(longest)

    again = described(one_line(printing.as_text(found.plan.format)))
    assert [drawing.draw(again, seed).text() for seed in range(2)] == small[:2]


@pytest.mark.parametrize(("text", "holds"), [each for each in RULES if each[0].startswith(ARRAY)])
def test_the_check_of_an_array_is_exact(text, holds):
    found = described(text)
    for a in (a for n in (1, 2, 3) for a in product((0, 1, 3, 5), repeat=n)):
        given = f"{len(a)}\n{' '.join(map(str, a))}\n".encode()
        assert is_read(found, given) == holds([len(a)], [list(a)]), given


@pytest.mark.parametrize(
    ("text", "legal", "illegal"),
    [
        ("s/s: digits", "007", "0x7"),
        ("s/s: number", "700", "070"),
        ("s t/s: letters ab/t: letters ab/s != t", "a ab", "ab ab"),
        (GRID + 'count(s, ".") >= 2', "2 1/./.", "2 1/./#"),
        ('t/repeat t:/  s/s: letters .#/count(s, ".") >= 2', "2/../.#.", "2/.../."),
        ("repeat 2:/  a[2]/a: all distinct", "1 2/3 4", "1 2/3 1"),
        ("repeat 2:/  w[...]/w: letters a-z, distinct", "a b/a c", "a b/a b"),
        (EDGES + "u v: connected multigraph on n", "2 3/1 1/1 2/1 2", "2 2/1 1/2 2"),
        ("t/repeat t:/  k a[2]/sum a = k", "2/3 1 2/4 2 2", "2/4 1 2/3 2 2"),
        ("x y/if y != 0: x / y <= 2", "9 0", "9 1"),
        ("t/repeat t:/  a[2]/a_i < a_{i+1} + 1", "2/5 6/1 2", "2/5 6/2 1"),
        ("n/a[n]/k/k <= a_2", "2/1 5/5", "2/9 5/6"),
        (PAIRS + "x y: convex polygon", "3/0 0/1 0/0 1", "3/0 0/0 1/1 0"),
    ],
)
def test_what_is_legal(text, legal, illegal):
    found = described(text)
    assert [is_read(found, lines(each).encode()) for each in (legal, illegal)] == [True, False]


def test_the_checks_of_points_agree_with_all_pairs():
    rng = random.Random(0)
    grid = list(product(range(4), repeat=2))
    sets = [rng.sample(grid, rng.randint(3, 7)) for _ in range(1500)]
    sets += permutations([(0, 0), (2, 0), (3, 2), (1, 3), (-1, 2)])  # with the stars
    for p in sets:
        assert (not points.fault("simple polygon", p)) == is_simple(p), p
        assert (not points.fault("convex polygon", p)) == (is_convex(p) or is_convex(p[::-1])), p
        assert (not points.fault("general position", p)) == all(turn(*t) for t in combinations(p, 3))  # fmt: skip


def test_a_polygon_runs_as_the_samples_do():
    found = described(PAIRS + "x y: convex polygon", "3/0 0/0 1/1 0")
    assert all(area(rows_of(drawing.draw(found, s).text().decode())[1:]) < 0 for s in range(5))


def test_the_largest_convex_polygon_is_one_that_fits():
    found = described("n/repeat n:/  x y/n <= 1000/0 <= x, y <= 9/x y: convex polygon")
    corners = rows_of(drawing.draw(found, 0, LARGEST[0]).text().decode())[1:]
    assert (len(corners), is_convex(corners)) == (16, True)


def test_an_absolute_value_has_both_signs():
    found = described("a[99]/1 <= |a_i| <= 2")
    assert set(drawing.draw(found, 0, LARGEST[0]).text().split()) == {b"-2", b"-1", b"1", b"2"}


def test_sorting_strings_breaks_no_rule_about_their_lengths():
    found = described("repeat 2:/  k s/1 <= k <= 3/s: letters ab, length k, sorted")
    rows = [row for seed in range(20) for row in rows_of(drawing.draw(found, seed).text().decode())]
    assert all(len(s) == k for k, s in rows)


def test_a_multigraph_has_loops_and_doubles():
    found = described(EDGES + "u v: multigraph on n")
    edges = rows_of(drawing.draw(found, 0, LARGEST[0]).text().decode())[1:]
    plain = [tuple(edge) for edge in edges if edge[0] != edge[1]]
    assert len(plain) < len(edges) == 30
    assert not differ(plain)


@pytest.mark.parametrize("style", LARGEST)
def test_a_long_number_has_no_leading_zero(style):
    text = drawing.draw(described("s/s: number/len(s) <= 1000"), 0, style).text()
    assert (len(text), text.strip().isdigit(), text.startswith(b"0")) == (1001, True, False)


@pytest.mark.parametrize("style", LARGEST[:2])
def test_many_distinct_pairs(style):
    found = described("m/repeat m:/  a b/m = 10000/1 <= a < b <= 800/a b: distinct")
    pairs = {(a, b) for a, b in rows_of(drawing.draw(found, 0, style).text().decode())[1:]}
    assert len(pairs) == 10000
    assert all(1 <= a < b <= 800 for a, b in pairs)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("repeat 9:/  x y/0 <= x, y <= 2/x y: convex polygon", ":4: no input was found"),
        ("repeat 3001:/  x y/x y: general position", ":3: general position is kept for up to 3,000"),
        ("a[3]/1 <= a <= 2/sum a = 7", ":3: nothing can satisfy this: a cannot add up to 7"),
        ("a[3]/1 <= a_i < i", ":2: nothing can satisfy this"),
        ("a[3]/a_0 = 1", ":2: there is no a_0; elements count from 1"),
        ("n/a[n]/a_{n+1} = 1", r":3: there is no a_\{n\+1\}"),
        ("n/n_1 = 1", ":2: n_1 picks nothing"),
        ("s/s: letters ab/s_1 != s_2", ":3: s_1 picks nothing"),
        ("a[3]/a_1: odd", ":2: a_1 is one element"),
        ("a[3] b[3]/a_i != b_j", ":2: a format cannot compare every a_i with every b_j"),
        ("a[3]/a_i + a_j <= 5", ":2: a format cannot compare every"),
        ("repeat 3:/  a[3]/a_{i,i} = 0", ":3: in a_.i,i., only the last subscript"),
        ("a[3] b[3]/a_{b} = 1", ":2: the subscript of a_b may be"),
        ("a[3] i/a_i < i", ":2: i is a value and a subscript"),
        ("a[3]/a < i", ':2: unknown value "i"'),
        ("a[3]/ai < ai+1", ":2: write a_.i.1. or a_i . 1"),
        ("n k/a[n]/a_1 < ... < a_k", ':3: "..." must run over all of a'),
        ("n/l[n] r[n]/l_1 <= r_1 <= ... <= l_n <= r_n", ':3: cannot tell how "..." goes on'),
        ("n m/1<=n<=5,100<=m<=200", ':2: "5,100" may be one number or two'),
        ("n m/n <= min(m,m-1,100)", ':2: "1,100" may be one number or two'),
        ("a[3]/max(a) = 5", r":2: max\(a\) can only be bounded"),
        ("a[3]/max(a) - min(a) <= 5", r":2: max\(a\) can only be bounded"),
        ("a[3]/a_{i+0.5} = 1", ":2: the subscript of .* is not whole"),
        ("k/repeat 3:/  a[3]/a_{i,j} = 0 (1 <= i <= k)", ":4: a range can limit only the last"),
        ("repeat 3:/  b a[2]/a_1 < b_{i-1}", ":3: a_1 cannot be compared with a neighbour"),
        ("n m/if n = 1, 2: m = 0", ":2: no value equals two numbers"),
        ("n m/if n = 1: m: odd", ':2: "if" joins plain comparisons'),
        ("a[3]/a: all distinct", ':2: "all distinct" does not fit a'),
        ("a[3]/a: convex polygon", ":2: a point has two coordinates"),
    ],
)  # fmt: skip
def test_what_cannot_be_kept_is_refused(text, message):
    with pytest.raises(FormatError, match="^format.txt" + message):
        drawing.draw(described(text), 0, LARGEST[0])


@pytest.mark.parametrize(
    ("text", "printed", "warning"),
    [
        ("n k/k <= min(n-1,100)", "n k//k <= min(n - 1, 100)", ""),
        ("n k/k <= min(n, 1,500) + max(n,100,000)", "n k//k <= min(n, 1500) + max(n, 10^5)", ""),
        ("n/1≤n≤2⋅105", "n//1 <= n <= 2*10^5", "2⋅105 is read as 2*10^5"),
        ("n/n <= 109", "n//n <= 109", "109 is read as it stands; if the statement has 10^9"),
        ("n/n <= 2*105", "n//n <= 210", "105 is read as it stands"),
        ("n j/n <= 5 (1 <= j <= 9)", "n j//n <= 5/1 <= j <= 9", ""),
        ("j/(1 <= j <= 9)", "j//1 <= j <= 9", ""),
        ("j a[9]/a_j <= 5 (1 <= j <= 9)", "j a[9]//a <= 5", ""),
        ("s[2]/s: letters ab (1 <= i <= 2)", "s[2]//s: letters ab", ""),
        ("k a[9]/a_i = 0 (1 <= i <= k)", "k a[9]//if 1 <= i <= k: a_i == 0", ""),
        ("a[3]/max(a) <= 9; 1 <= min(a_i)", "a[3]//a <= 9/1 <= a", ""),
        ("n/s[n]/len(s_1), ..., len(s_n) <= 9", "n/s[n]//len(s) <= 9", ""),
        ("repeat 2:/  k a[k]/a_{i,1}, ..., a_{i,k} <= 9", "repeat 2:/  k a[k]//a <= 9", ""),
        ("repeat 2:/  a[3]/a_{1,1}, ..., a_{2,3} <= 9", "repeat 2:/  a[3]//a <= 9", ""),
        ("n/a[n]/1 <= a_n <= 9", "n/a[n]//1 <= a_n <= 9", "a_n is read as one element"),
        ("x/- 5 <= x <= 5", "x//-5 <= x <= 5", ""),
        ("x/- 5 <= x", "x//5 <= x", '"- " is read as a bullet'),
        ("x/- 5 <= x/- x >= 6", "x//5 <= x/x >= 6", ""),
        ("N/A_1 A_2 ... A_N B_0 … B_{N-1}/B_0 = 1", "N/A[N] B[N]//B_1 == 1", ""),
        ("N/p_2 ... p_N/p_i < i", "N/p[N - 1]//p_{i-1} < i", ""),
        ("a[3]/0 < a_1 < a_2 < a_3", "a[3]//0 < a/a: sorted, distinct", ""),
        ("n/a[n]/9 >= a_1 >= ... >= a_n", "n/a[n]//9 >= a/a_i >= a_{i+1}", ""),
        ("n/a[n]/1 <= |a_i| <= 100", "n/a[n]//1 <= |a| <= 100", "|a| is read as an absolute value"),
        ("s/1 <= |s| <= 100", "s//1 <= |s| <= 100", "|s| is read as a string's length"),
    ],
)  # fmt: skip
def test_how_a_line_is_read(text, printed, warning):
    plan = described(text).plan
    assert one_line(printing.as_text(plan.format)) == printed
    assert [warning in each for each in plan.warnings] == ([True] if warning else [])
    assert one_line(printing.as_text(grammar.parse(lines(printed)))) == printed


@pytest.mark.parametrize(
    ("text", "sample", "kind"),
    [
        ("a[1]/1 <= |a_i| <= 100", "5", "int"),
        ("s/1 <= |s| <= 100", "-5", "int"),
        ("s/1 <= abs(s) <= 100", "5", "int"),
        ("s/1 <= |s| <= 100/s <= 7", "5", "int"),
        ("a[1]/1 <= |a_i| <= 100", "ab", "text"),
        ("x/1 <= |x| <= 100", "1011", "text"),
        ("x y/x != y", "ab c", "text"),
    ],
)
def test_the_kind_of_a_value(text, sample, kind):
    assert described(text, sample).plan.fields[-1].kind == kind


@pytest.mark.parametrize(
    ("text", "declared"),
    [
        ("n/n <= 10^100", "string n;"),
        ("n/-2^63 <= n < 2^63", "long long n;"),
        ("k n/1 <= n <= k <= 10^19", "string n;"),
        ("k n/n <= k <= 10^19/n <= 5", "long long n;"),
        ("n/n: number", "string n;"),
    ],
)
def test_cpp_reads_a_huge_number_as_a_string(text, declared):
    assert writer_for(described(text), "cpp").body()[-2] == declared
