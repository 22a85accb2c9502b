"""With several right answers and no checker, an output is never called wrong."""

from pathlib import Path

import pytest

from tests.stress.conftest import in_awk  # noqa: F401
from tests.toolchains import need_file

pytestmark = pytest.mark.process

KEY = "several_answers: true\n"
# Print two positive numbers with the sum n.
CASES = "cases: [{name: sample-1, input: 2, output: 1 1}, {name: sample-2, input: 6, output: 3 3}]"
FIRST_IS_ONE = "{ print 1, $1 - 1 }"
HALVES = "{ print int($1 / 2), $1 - int($1 / 2) }"


@pytest.fixture
def folder(in_awk):  # noqa: F811
    in_awk.write({"problem.yaml": KEY + CASES, "format.txt": "n\n2 <= n <= 50\n"})
    in_awk.write({"solution.awk": FIRST_IS_ONE})
    return in_awk


@pytest.mark.parametrize(
    ("key", "flags", "solution", "verdicts", "overall"),
    [
        ("", [], FIRST_IS_ONE, ["AC", "WA"], "WA"),
        ("several_answers: false\n", [], FIRST_IS_ONE, ["AC", "WA"], "WA"),
        (KEY, [], FIRST_IS_ONE, ["AC", "DONE"], "DONE"),
        ("", ["--several-answers"], FIRST_IS_ONE, ["AC", "DONE"], "DONE"),
        (KEY, [], HALVES, ["AC", "AC"], "AC"),
        (KEY, [], "{ print 0; exit $1 == 6 }", ["DONE", "RE"], "RE"),
        (KEY + "checker: no.awk\n", [], HALVES, ["WA", "WA"], "WA"),
    ],
)
def test_verdicts_and_what_is_recorded(folder, key, flags, solution, verdicts, overall):
    folder.write({"problem.yaml": key + CASES, "solution.awk": solution})
    folder.write({"no.awk": "BEGIN { exit 1 }"})
    result = folder.result(*flags)
    assert [case["verdict"] for case in result["cases"]] == verdicts
    assert result["verdict"] == overall
    assert f" {overall} " in folder.ok("history")


def test_the_output_is_shown_beside_the_known_answer(folder):
    shown = folder.ok("test")
    assert "DONE on sample-2: differs from the known answer" in shown
    assert "expected:\n> 1 | 3 3\nactual:\n> 1 | 1 5\n" in shown
    assert "DONE  1/1 cases passed, 1 to check by eye" in shown


def test_stress_looks_only_for_crashes(folder):
    folder.write({"brute.awk": HALVES})
    done = folder("stress", "--runs", 5, "--seed", 1)
    assert done.stdout == "DONE  no crash in 5 inputs\n" and "add a checker" in done.stderr
    assert not (folder.folder / "cases").exists()
    folder.write({"solution.awk": "{ exit $1 > 6 }"})
    found = folder.json("stress", "--seed", 1)
    assert (found["verdict"], found["input"], found["expected"]) == ("RE", "7\n", None)


def test_a_brute_force_may_differ_from_the_samples(folder):
    folder.write({"brute.awk": FIRST_IS_ONE})
    folder.ok("add", stdin=b"9\n")
    assert (folder.folder / "cases/own-1.out").read_text() == "1 8\n"


@pytest.mark.parametrize(
    ("answer", "output", "is_hinted"),
    [
        ("1 4", "2 3", True),
        ("YES/abc", "YES/cab", True),
        ("2/1 2/2 3", "1/1 3", True),
        ("5/7", "5/8", False),
        ("YES/1 2", "NO", False),
        ("YES/NO", "NO/YES", False),
        ("1 2/3 4", "1 2", False),
        ("1 2", "-1", False),
    ],
)
def test_a_wrong_answer_that_looks_like_another_right_one(in_awk, answer, output, is_hinted):  # noqa: F811
    in_awk.write({"cases/1.in": "1", "cases/1.out": answer.replace("/", "\n")})
    in_awk.write({"solution.awk": '{ print "' + output.replace("/", "\\n") + '" }'})
    assert ("judge accept" in in_awk("test").stdout) == is_hinted


def test_stress_saves_no_failure_that_may_be_right(folder):
    folder.write({"problem.yaml": CASES, "brute.awk": HALVES})
    found = folder.json("stress", "--seed", 1)
    assert (found["verdict"], found["saved"]) == ("WA", None)
    assert "--several-answers" in found["doubt"]


def test_an_accepted_output_is_right_beside_the_old_one(folder):
    def verdicts():
        return [case["verdict"] for case in folder.result()["cases"]]

    folder.write({"problem.yaml": CASES})
    assert verdicts() == ["AC", "WA"]
    assert "> 1 | 1 5" not in (shown := folder.ok("accept")) and "1 | 1 5" in shown
    assert verdicts() == ["AC", "AC"]
    assert "nothing to accept" in folder("accept").stderr
    folder.write({"solution.awk": HALVES})
    assert verdicts() == ["AC", "AC"]
    folder.write({"solution.awk": "{ print $1 - 1, 1 }"})
    assert verdicts() == ["AC", "DONE"]  # the key has been set
    folder.write({"problem.yaml": CASES.replace("input: 6", "input: 7"), "solution.awk": "{ print 1, 5 }"})  # fmt: skip
    assert verdicts() == ["WA", "WA"]  # it was accepted for another input


def test_only_a_clean_run_is_accepted_and_none_against_a_checker(folder):
    folder.write({"solution.awk": "{ print 7, 7; exit 1 }"})
    assert folder("accept").returncode == 1 and not (folder.folder / "accepted-outputs").exists()
    folder.write({"problem.yaml": CASES + "\nchecker: solution.awk"})
    assert "decides what is right" in folder.refusal("accept")


@pytest.mark.parametrize(
    ("solution", "words"),
    [
        ('{ printf "%.1f %.1f\\n", $1 / 2, $1 / 2 }', "only rounding"),
        ('{ getline id < "/proc/self/stat"; print id }', "changes from run to run"),
    ],
)
def test_what_is_no_further_answer_is_not_accepted(folder, solution, words):
    if "/proc" in solution:
        need_file(Path("/proc/self/stat"))
    folder.write({"problem.yaml": CASES, "solution.awk": solution})
    done = folder("accept")
    assert done.returncode == 1 and words in done.stdout
    assert (folder.folder / "problem.yaml").read_text() == CASES
