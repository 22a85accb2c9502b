"""Where nothing vouches for an input: which failures are dropped, and what doubt the rest carry."""

import sys

import pytest

from judge.errors import JuryError, OverLimitError
from judge.grade.case_judge import CaseJudge
from judge.grade.results import CaseResult
from judge.inputs.generator import Draw
from judge.inputs.outwards import Outwards
from judge.stress import doubts, large, tester
from judge.stress.outcome import Failure
from judge.stress.screening import Screening
from judge.stress.search import Search
from tests.inputs.notation import described, lines
from tests.stress.programs import BRUTE, FORMAT, SAMPLE, total, validator
from tests.toolchains import need

pytestmark = pytest.mark.process
GUESS = "the format is a guess from the samples"
ADD = "; if it is illegal, add {} to format.txt"
START = " (judge format --save starts it)"
ANY_RULE = ADD.format("the rule that it breaks")
READER = '#include <stdio.h>\nint a[5]; int main(void) { int n = 0, x; scanf("%d", &n); for (int i = 0; i < n; i++) scanf("%d", &x), a[i] = x; puts("14"); }'  # fmt: skip
STATEMENT = r"""## Input

The first line contains an integer $n$ ($1 \le n \le 9$).
The second line contains $n$ integers $a_1, a_2, \ldots, a_n$ ($0 \le a_i \le 9$).
"""
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux has such pipes")


def search(session, runs=30):
    return Search(session, runs, 1, lambda _: None).run()


def objections(session, *inputs):
    """Each input comes with the trusted program's answer, or with none and a verdict."""
    testing = tester.Tester(session, print)
    testing.watch_legality()
    found = []
    for text, answer, *verdict in inputs:
        result = CaseResult("stress", *(verdict or ["WA"]))
        failure = Failure(Draw(lines(text).encode()), answer, b"", result)
        found.append(testing.objection(session.pool.worker(), failure))
    return found


def test_an_answer_may_be_unlike_any_samples(session_on):
    rows = [
        (("1/7", b"7000000.000000005\n"), ""),
        (("1/7", b"-1\n"), "a negative number"),
        (("1/-7", b"-7\n"), ""),
        (("1/7", b"-0.0\n"), ""),
        (("1/7", b"\n"), "nothing"),
        (("1/7", b"None\n"), "a word"),
        (("1/7", b"-nan\n"), "an infinity"),
        (("1/7", b"2147483647\n"), "an infinity"),
        (("1/1000000000", b"1000000000\n"), ""),
    ]
    session = session_on(SAMPLE | BRUTE | {"solution.awk": ""})
    assert objections(session, *(given for given, _ in rows)) == [
        kind and f"brute.awk prints {kind}, unlike any sample's answer" for _, kind in rows
    ]
    far = objections(session, ("1/7", b"715827882\n"), ("1/70000", b"715827882\n"))
    assert far == ["brute.awk prints a number far beyond any sample's answer", ""]
    slow = objections(session, ("1/7", None, "TLE"), ("1/7", None, "RE"))
    assert slow == ["brute.awk is too slow as well", ""]


@on_linux
def test_how_the_trusted_program_reads_and_whether_it_trips(session_on):
    need("gcc")
    texts = ("2/7 7", "3/7 7", "1/7 7", "6/7 7 7 7 7 7")
    session = session_on(SAMPLE | {"brute.c": READER, "solution.awk": ""})
    legal, short, long, beyond = objections(session, *((text, b"14\n") for text in texts))
    assert (legal, short, long) == (
        "",
        "brute.c reads past the end of the input",
        "brute.c leaves some of the input unread",
    )
    assert beyond.startswith("with sanitizers, brute.c failed: index 5 out of bounds")


def test_the_checker_may_refuse_the_trusted_answer(session_on):
    checker = {"problem.yaml": "checker: c.awk", "c.awk": "BEGIN { getline got < ARGV[2]; exit got != 14 }"}  # fmt: skip
    session = session_on(SAMPLE | BRUTE | checker | {"solution.awk": ""})
    found = objections(session, ("1/7", b"7\n"), ("1/14", b"14\n"))
    assert found == ["the checker refuses the answer of brute.awk too", ""]


def test_failures_that_look_illegal_are_dropped_and_named(in_awk):
    in_awk.write(SAMPLE | {"brute.awk": total("if (n < 5) sum = -1"), "solution.awk": total()})
    done = in_awk("stress", "--seed", 1, "--runs", 20)
    assert done.returncode == 0 and done.stdout.startswith("DONE  no failure in ")
    assert "more that look illegal" in done.stdout
    assert "prints a negative number, unlike any sample's answer, as on \"" in done.stderr


def test_a_validator_overrules_the_trusted_programs_signs(session_on):
    files = {"brute.awk": total("if (n < 5) sum = -1"), "solution.awk": total()}
    found = search(session_on(SAMPLE | files | validator("1")))
    assert (found.verdict, found.doubt, found.certain) == ("WA", "", found.failure)


@pytest.mark.parametrize(
    ("trusted", "format_file", "verdict", "expected", "is_doubted"),
    [
        ("reference.awk", {}, "TLE", None, True),
        ("reference.awk", {}, "TLE", b"7\n", False),
        ("reference.awk", {}, "RE", None, False),
        ("reference.awk", FORMAT, "TLE", None, False),
        ("brute.awk", {}, "TLE", None, False),
    ],
)
def test_a_statements_input_on_which_the_reference_hangs_too_is_in_doubt(
    session_on, monkeypatch, trusted, format_file, verdict, expected, is_doubted
):
    files = {"statement.md": STATEMENT, trusted: total(), "solution.awk": ""}
    failure = Failure(Draw(b"1\n7\n"), expected, b"", CaseResult("stress", verdict))
    monkeypatch.setattr(Search, "next_failure", lambda *_: failure)
    monkeypatch.setattr(Search, "shrunk", lambda self, found: self.outcome(found, ""))
    found = search(session_on(SAMPLE | format_file | files))
    assert found.doubt.startswith("the trusted solution is too slow as well") == is_doubted
    assert found.certain == (None if is_doubted else failure)


@pytest.mark.parametrize(
    ("trusted", "format_file", "is_doubted"),
    [("reference.awk", {}, True), ("reference.awk", FORMAT, False), ("brute.awk", {}, False)],
)
def test_so_is_a_largest_input(session_on, monkeypatch, trusted, format_file, is_doubted):
    def too_slow(*_):
        raise OverLimitError("it is too slow")

    def timed_out(_, worker, draw, answer, result):
        return Failure(draw, None, b"", result)

    monkeypatch.setattr(tester.Tester, "quick_answer", too_slow)
    monkeypatch.setattr(tester.Tester, "failure", timed_out)
    monkeypatch.setattr(CaseJudge, "judge", lambda _, worker, case: CaseResult(case.name, "TLE"))
    files = {"statement.md": STATEMENT, trusted: total(), "solution.awk": ""}
    found = large.search(session_on(SAMPLE | format_file | files), 1, lambda _: None, 60)
    assert found.doubt.startswith("the trusted solution is too slow as well") == is_doubted
    assert (found.verdict, found.certain is None) == ("TLE", is_doubted)


def test_shrinking_stops_short_of_what_looks_illegal(session_on):
    files = {"brute.awk": total("if (n < 4) sum = -1"), "solution.awk": total("sum += 4 in has")}
    found = search(session_on(SAMPLE | files))
    assert found.failure.draw.text.startswith(b"4\n") and found.doubt == GUESS + ANY_RULE + START


def test_failing_nearly_every_input_is_a_warning_sign(session_on):
    files = {"solution.awk": total('sum += $0 != "3 1 4 1 5"')}
    found = search(session_on(SAMPLE | BRUTE | files))
    assert found.doubt.startswith("the solution passes the samples but fails nearly every input")
    assert (found.verdict, found.certain) == ("WA", None)
    assert search(session_on({"solution.awk": total("sum++")})).doubt == GUESS + ANY_RULE + START


def test_inputs_far_from_the_samples_are_dropped_if_nearly_all_fail(session_on):
    """The statement, we imagine, promises that most elements are different."""
    twist = "for (each in has) kinds++; sum += kinds < 27"
    files = {
        "cases/sample-1.in": "30\n" + " ".join(map(str, range(1, 31))),
        "cases/sample-1.out": "465",
        "format.txt": "n\na[n]\nn == 30\n1 <= a <= 30\n# unread: Few are equal.",
    }
    found = search(session_on(files | BRUTE | {"solution.awk": total(twist)}), 22)
    assert (found.verdict, found.failure, found.runs, found.suspect) == ("DONE", None, 18, 4)
    assert "4 failures were dropped: the solution fails only far from the samples" in found.advice


@pytest.mark.parametrize(("text", "is_dropped"), [(b"8\n", True), (b"3\n", False)])
def test_slowness_beyond_the_samples_ranges_is_dropped(session_on, text, is_dropped):
    testing = tester.Tester(session_on({"solution.awk": ""}), print)
    screening = Screening(testing, Outwards(described("x/2 <= x <= 4")))
    slow = Failure(Draw(text), None, b"", CaseResult("stress", "TLE"))
    assert ("beyond the samples' ranges" in screening.objection(slow, "wide", 1)) == is_dropped


@pytest.mark.parametrize(
    ("text", "unread", "expected"),
    [
        ("2/5 4", None, GUESS + ANY_RULE + START),
        ("2/0 4", None, f"{GUESS}, and no sample has a below 4" + ADD.format('a line such as "a >= 4"') + START),
        ("2/0 4", ["A."], 'format.txt does not say "A."' + ANY_RULE),
        ("2/4 4", ["A.", "B.", "C."], 'format.txt does not say "A." or "B.", or 1 more, and no sample has the same a twice' + ADD.format('a line such as "a: distinct"')),
    ],
)  # fmt: skip
def test_a_doubt_names_its_cause_and_the_line_to_add(text, unread, expected):
    found = described("n/a[n]/0 <= a <= 9", "2/4 5")
    found.guessed, found.unread = not unread, tuple(unread or ())
    assert doubts.about(found, lines(text).encode()) == expected


def test_an_unread_sentence_is_a_doubt_and_nothing_is_saved(in_awk):
    unread = {"format.txt": "n\na[n]\nn == 5\n1 <= a <= 5\n# unread: The sum is even."}
    in_awk.write(SAMPLE | BRUTE | unread | {"solution.awk": total("sum += sum % 2")})
    found = in_awk.json("stress", "--seed", 1)
    assert found["doubt"].startswith('format.txt does not say "The sum is even."')
    assert (found["found"], found["guessed"], found["saved"]) == (True, True, None)
    shown = in_awk("stress", "--seed", 1).stdout
    assert shown.startswith("WA on an input that may be illegal (") and "\ndoubt: " in shown


@pytest.mark.parametrize(
    "files",
    [
        FORMAT | {"brute.awk": total("if (n != 5 && n % 2) exit 1")},
        BRUTE | {"problem.yaml": "checker: c.awk", "c.awk": "NR == 1 && $1 != 5 { exit 3 } NR == 2 { exit }"},
    ],
    ids=["trusted program", "checker under a guess"],
)  # fmt: skip
def test_an_input_that_crashes_the_jury_is_dropped_and_counted(session_on, files):
    found = search(session_on(SAMPLE | files | {"solution.awk": total()}), 20)
    assert found.verdict == "AC" and 0 < found.runs < 20
    assert found.advice.startswith(f"{20 - found.runs} inputs were dropped, as ")


@pytest.mark.parametrize(
    ("generator", "message"),
    [
        ({"gen.awk": 'BEGIN { print 1 > "input.txt" }'}, "gen.awk printed nothing"),
        ({"gen.py": "def generate(rng): return ''"}, "gen.py returned nothing"),
    ],
)
def test_a_generator_that_gives_nothing_is_blamed(session_on, generator, message):
    with pytest.raises(JuryError, match=message):
        search(session_on(BRUTE | generator | {"solution.awk": total()}))


def test_an_empty_input_now_and_then_is_legal(session_on):
    generator = {"gen.awk": "BEGIN { if (ARGV[1] % 2) print 0 }"}
    assert search(session_on(BRUTE | generator | {"solution.awk": total()}), 4).runs == 4
