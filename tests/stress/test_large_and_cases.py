"""The largest inputs, and the shrinking of a problem's own cases."""

import pytest

from judge.config.languages import LANGUAGES
from judge.errors import JuryError, UserError
from judge.inputs.generate import largest
from judge.inputs.language.model import FormatError
from judge.stress import large, reduction
from judge.stress.cases import shrink_first
from tests.inputs.notation import described
from tests.stress.programs import BRUTE, FORMAT, SAMPLE, SPIN, total, validator

SMALL = {"format.txt": "n\na[n]\n1 <= n <= 50\n1 <= a <= 10^4\n"}


def quiet(_):
    pass


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("s/s: letters a", "random; largest values; least values; sorted; reversed; both extremes; all equal"),
        ("l r/l <= r <= 9", "full size; random; largest values; least values; widest ranges; sorted; reversed; large primes; many divisors; both extremes; all equal"),
        ("n/repeat n - 1:/  u v/u v: tree on n", "random; largest values, path; least values, star; widest ranges, clique; sorted, caterpillar; reversed, broom; both extremes, deep; all equal, binary"),
    ],
)  # fmt: skip
def test_only_the_shapes_that_make_a_difference_are_tried(text, names):
    assert "; ".join(style.name for style in largest.shapes(described(text))) == names


@pytest.mark.parametrize(
    ("language", "tables"),
    [
        ("python", ("cpython dict", "cpython set")),
        ("pypy", ("pypy dict",)),
        ("cpp", ("gcc 11", "gcc 7", "gcc 9")),
        ("java", ()),
    ],
)
def test_keys_collide_in_the_tables_of_the_solutions_language(language, tables):
    assert sorted(large.hash_tables(LANGUAGES[language])) == sorted(tables)


AT_MOST = 'on the largest input, "largest values" (n = 50)'
GIVEN_UP = 'on "random", brute.awk failed: exit status 1; it was asked no more'
CRASHES_AT_MOST = total("if (sum == 500000) exit 1")


@pytest.mark.process
@pytest.mark.parametrize(
    ("files", "twist", "verdict", "runs", "story", "advice"),
    [
        (SMALL, "", "DONE", 9, "", ""),
        ({"format.txt": "n\na[n]\nn <= 3\na == 1"}, "", "DONE", 1, "", ""),
        (SMALL | validator("$1 + $2 + $3 > 3"), "", "DONE", 8, "", 'the validator refused "least values" (no)'),
        (SMALL, f"if (sum == n || sum == n * 10000) {SPIN}", "TLE", 9, AT_MOST, ""),
        ({"format.txt": "n\na[n]\nn == 2\na == 3"}, "exit 1", "RE", 1, 'on the largest input, "random" (n = 2), not shrunk because nothing smaller was found to fail', ""),
        (SMALL | BRUTE, "", "AC", 9, "", ""),
        ({"format.txt": "n\na[n]\nn <= 3\na == 3"} | BRUTE, "if (n > 1) sum++", "WA", 1, 'on the largest input, "random" (n = 3), shrunk from 8 to 6 bytes', ""),
        (SMALL | {"brute.awk": total("if (n > 9) exit 1")}, "", "DONE", 9, "", GIVEN_UP),
        (SMALL | {"brute.awk": total("if (n > 9) exit 1"), "reference.awk": total()}, "", "AC", 9, "", GIVEN_UP),
    ],
)  # fmt: skip
def test_each_shape_runs_once(session_on, files, twist, verdict, runs, story, advice):
    seconds = 0.1 if verdict == "TLE" else 20
    session = session_on(files | {"solution.awk": total(twist)}, time_limit=seconds)
    found = large.search(session, 1, quiet)
    assert (found.verdict, found.runs, found.story, found.advice) == (verdict, runs, story, advice)
    assert len(found.shapes) == runs and not found.rests_on_guess
    assert bool(found.failure) == bool(story)


@pytest.mark.process
def test_a_slow_brute_force_is_asked_once(session_on, monkeypatch):
    monkeypatch.setattr("judge.stress.tester._BRUTE_SECONDS", 0.05)
    files = SMALL | {"brute.awk": total(SPIN), "solution.awk": total()}
    found = large.search(session_on(files), 1, quiet)
    assert (found.verdict, found.runs, found.advice.count("it was asked no more")) == ("DONE", 9, 1)


@pytest.mark.process
def test_a_wrong_brute_force_does_not_stop_the_timing(session_on):
    files = SMALL | SAMPLE | {"brute.awk": total("sum++"), "solution.awk": total()}
    found = large.search(session_on(files), 1, quiet)
    assert (found.verdict, found.runs) == ("DONE", 9)
    assert found.advice.startswith("no answer was compared, because brute.awk is wrong on sample-1")


@pytest.mark.process
@pytest.mark.parametrize(
    ("files", "doubt"),
    [
        ({}, ""),
        ({"reference.awk": CRASHES_AT_MOST}, "reference.awk failed"),
        ({"reference.awk": CRASHES_AT_MOST} | validator("1"), ""),
        ({"format.txt": SMALL["format.txt"] + "# unread: It is a cactus."}, "It is a cactus."),
    ],
)
def test_a_failure_may_be_in_doubt(session_on, files, doubt):
    found = large.search(
        session_on(SMALL | files | {"solution.awk": CRASHES_AT_MOST}), 1, quiet, 99
    )
    assert (found.verdict, found.runs, found.story) == ("RE", 2, AT_MOST)
    assert doubt in found.doubt and bool(found.doubt) == found.rests_on_guess == bool(doubt)


@pytest.mark.process
def test_with_no_time_one_shape_is_run(session_on):
    found = large.search(session_on(SMALL | {"solution.awk": total()}), 1, quiet, seconds=0)
    assert (found.runs, found.advice) == (1, "there was no time for 11 more shapes")


@pytest.mark.process
def test_a_shape_that_cannot_be_drawn_is_named(session_on, monkeypatch):
    real_draw = largest.draw

    def draw(found, seed, style, *more):
        if style.name == "sorted":
            raise FormatError("format.txt", 3, "no input was found")
        return real_draw(found, seed, style, *more)

    monkeypatch.setattr(largest, "draw", draw)
    told = []
    found = large.search(session_on(SMALL | {"solution.awk": total()}), 1, told.append)
    assert (found.runs, found.advice) == (
        8,
        '"sorted" was left out: format.txt:3: no input was found',
    )
    assert told[:2] == ["random (1 of 12)", "largest values (2 of 12)"]


@pytest.mark.process
def test_with_no_legal_shape_the_format_is_blamed(session_on):
    session = session_on(SMALL | validator("n < 50") | {"solution.awk": total()})
    with pytest.raises(
        JuryError, match=r'refused "random" \(no\), and every other shape; mend format'
    ):
        large.search(session, 1, quiet)


VALUES = [*range(1000, 2000), 777, *range(2000, 2100)]
BIG = {"cases/big.in": f"{len(VALUES)}\n{' '.join(map(str, VALUES))}\n", "cases/big.out": str(sum(VALUES))}  # fmt: skip


@pytest.mark.process
@pytest.mark.parametrize(
    ("files", "twist", "verdict", "shrunk", "is_certain"),
    [
        (FORMAT | BRUTE, "sum += 777 in has", "WA", b"1\n777\n", True),
        (FORMAT, "if (777 in has) exit 1", "RE", b"1\n777\n", True),
        ({}, "if ($1 != 3) exit 1", "RE", b"5\n1 1 1 1 2\n", False),  # a guess keeps to the sample
    ],
)
def test_the_first_failing_case_is_shrunk(session_on, files, twist, verdict, shrunk, is_certain):
    session = session_on(SAMPLE | BIG | files | {"solution.awk": total(twist)})
    found = shrink_first(session, session.problem.cases, quiet)
    assert (found.verdict, found.runs, found.failure.draw.text) == (verdict, 2, shrunk)
    assert found.certain.draw.text == (shrunk if is_certain else BIG["cases/big.in"].encode())
    assert found.story.startswith("on big, shrunk from")


@pytest.mark.process
def test_nothing_to_shrink_and_nothing_to_shrink_by(session_on):
    session = session_on(SAMPLE | BIG | {"solution.awk": total()})
    assert shrink_first(session, session.problem.cases, quiet)[:4] == ("AC", 2, 0, None)
    session = session_on({"solution.awk": total("sum += n > 5")})
    with pytest.raises(UserError, match=r"big is a wrong answer, .* add brute\.\* or reference"):
        shrink_first(session, session.problem.cases, quiet)


@pytest.mark.process
def test_a_tree_stays_a_tree(session_on):
    edges = "".join(f"{v // 2} {v}\n" for v in range(2, 300))
    session = session_on(
        {
            "format.txt": "n\nrepeat n - 1:\n  u v\n1 <= n <= 999\nu v: tree on n",
            "cases/a.in": f"299\n{edges}",
            "solution.awk": "NR > 1 && (++degree[$1] > 2 || ++degree[$2] > 2) { exit 1 }",
        }
    )
    n, *ends = shrink_first(session, session.problem.cases, quiet).failure.draw.text.split()
    assert n == b"4" and sorted(map(ends.count, set(ends))) == [1, 1, 1, 3]


@pytest.mark.process
@pytest.mark.parametrize(
    ("limits", "shrunk", "story", "advice"),
    [
        ({}, 6, "on big, shrunk from 5509 to 6 bytes", ""),
        ({"_LARGEST_LOWERED": 0, "_LONG": 0}, 6, "on big, shrunk from 5509 to 6 bytes", "values are lowered only in inputs of up to 0 MiB"),
        ({"_LARGEST": 5508}, 5509, "on big, not shrunk because it is over 0 MiB, the limit", ""),
    ],
)  # fmt: skip
def test_a_long_case_loses_rows_before_it_becomes_choices(
    session_on, monkeypatch, limits, shrunk, story, advice
):
    for name, value in ({"_LONG": 100} | limits).items():
        monkeypatch.setattr(reduction, name, value)
    lengths = []
    choices = reduction.Columns.choices

    def watched(columns, table):
        lengths.append(len(table.text()))
        return choices(columns, table)

    monkeypatch.setattr(reduction.Columns, "choices", watched)
    session = session_on(SAMPLE | BIG | FORMAT | {"solution.awk": total("if (777 in has) exit 1")})
    found = shrink_first(session, session.problem.cases, quiet)
    assert (len(found.failure.draw.text), found.story, found.advice) == (shrunk, story, advice)
    assert [length <= 100 for length in lengths] == ([] if limits else [True])
