"""One solution on one problem, in this process."""

from itertools import count
from pathlib import Path
from types import SimpleNamespace

import pytest

from judge.config.workspace import KIT_PROBLEMS
from judge.errors import UserError
from judge.execute.build import Conditions
from judge.execute.launcher import Limits
from judge.grade.results import CaseResult, Result, Subtest
from judge.judging import session as session_module
from judge.problem.model import Case, Comparison
from tests.samples import ADD_PY, SUM

FILES = {"problem.yaml": SUM, "solution.py": ADD_PY}
HEADING = Result(
    ".", "solution.py", "python", 1, 256, submission=ADD_PY, sources=frozenset(["solution.py"])
)


def with_keys(keys, **files):
    return FILES | {"judge.yaml": "", "problem.yaml": SUM + keys} | files


@pytest.mark.parametrize(
    ("options", "loosened", "tightened"),
    [
        ({}, False, False),
        ({"site": "atcoder", "compare": "tokens", "time_limit": 1}, False, False),
        ({"time_limit": 2}, True, False),
        ({"tolerance": 0.1}, True, False),
        ({"time_limit": 0.5}, False, True),
        ({"compare": "lines"}, False, True),
        ({"debug": True}, False, True),
        ({"defines": ("LOCAL",)}, False, True),
        ({"site": "codeforces"}, False, True),
        ({"site": "kattis", "language": "python"}, True, True),
    ],
)
def test_a_session_knows_how_it_differs_from_the_problems_terms(
    session_on, options, loosened, tightened
):
    session = session_on(with_keys("site: atcoder"), **options)
    assert (session.is_loosened, session.is_tightened, session.notes) == (loosened, tightened, [])


@pytest.mark.parametrize("role", ["checker", "interactor"])
def test_a_comparison_that_cannot_apply_is_named(session_on, role):
    files = with_keys(f"{role}: solution.py")
    assert session_on(files).notes == []
    assert session_on(files, compare="exact").notes == [
        "the problem's own program decides, so no comparison applies"
    ]


def test_sanitizers_leave_the_first_session_as_it_is(session_on):
    session = session_on(with_keys("site: codeforces"))
    other = session.with_sanitizers()
    assert (session.conditions, other.conditions) == (
        Conditions(256, 64, False, None, stack=256),
        Conditions(1280, 64, True, None),
    )
    assert other.limits.solution == Limits(3, 1280, 64, stack=0)  # all of the memory


def test_a_sandbox_is_told_of_the_problem_the_workspace_and_the_kit(
    session_on, tmp_path, monkeypatch
):
    monkeypatch.setattr(session_module, "Sandbox", list)
    session = session_on(with_keys(""), sandbox=True)
    elsewhere = session.workspace._replace(root=Path("/workspace"))
    assert session.sandbox[0] == tmp_path and KIT_PROBLEMS in session.sandbox
    assert Path("/workspace") in session_module.sandbox_for(
        session.problem, elsewhere, session.builder
    )


def test_the_first_failure_speaks_for_the_whole(session_on):
    cases = (
        CaseResult("a", "AC", reason="fine"),
        CaseResult("b", "WA", reason="why", hint="how"),
        CaseResult("c", "RE"),
    )
    assert session_on(with_keys("")).summed_up(cases) == HEADING._replace(
        verdict="WA", reason="why; how", cases=cases
    )


def test_a_refused_problem_is_not_judged(session_on):
    with pytest.raises(UserError, match="needs an interactor"):
        session_on(with_keys("interactive: true")).judge([])


TALKER = "print(1, 2, flush=True)\nexit(input() != '3')"


@pytest.mark.process
@pytest.mark.parametrize(
    ("files", "verdict", "cases"),
    [
        (FILES, "AC", ["AC", "AC"]),
        (FILES | {"solution.py": "print(42)"}, "WA", ["WA", "AC"]),
        (FILES | {"solution.py": "print("}, "CE", []),
        (with_keys("checker: c.py", **{"c.py": "exit(1)"}), "WA", ["WA", "WA"]),
        (with_keys("checker: c.py", **{"c.py": "exit("}), "JE", []),
        (with_keys("interactor: i.py", **{"i.py": TALKER, "solution.py": "input()\nprint(3)"}), "AC", ["AC", "AC"]),
    ],
)  # fmt: skip
def test_judging(session_on, files, verdict, cases):
    session, reported = session_on(files), []
    result = session.judge(session.problem.cases, reported.append)
    assert (result.verdict, [case.verdict for case in result.cases]) == (verdict, cases)
    assert tuple(reported) == result.cases and bool(result.log) == (not cases)


@pytest.mark.process
def test_options_apply_to_a_cases_own_comparison_too(session_on):
    session = session_on(FILES | {"solution.py": "print('yes 1')"}, ignore_case=True)
    cases = [
        Case("own", b"", b"YES\n1\n", comparison=Comparison("tokens")),
        Case("usual", b"", b"YES\n1\n"),
    ]
    assert [case.verdict for case in session.judge(cases).cases] == ["AC", "WA"]


COUNTING = "for _ in range(int(input())):\n    n = int(input())\n    print(*range({}), sep='\\n')"
WRONG_ON_3 = COUNTING.format("n + (n == 3)")
MANY = Case("many", b"3\n2\n3\n1\n", b"0\n1\n0\n1\n2\n0\n")
SECOND = Subtest(2, 3, b"1\n3\n")
CHECKED = {
    "problem.yaml": 'checker: c.py\ncases: [{name: sample, input: "1\\n1", output: 0}]',
    "c.py": "import sys\nexit(open(sys.argv[2]).read() != open(sys.argv[3]).read())",
}


@pytest.mark.process
@pytest.mark.parametrize(
    ("files", "found"),
    [
        ({}, SECOND),
        ({"solution.py": COUNTING.format("n + 0 // (n - 3)")}, SECOND),
        (CHECKED | {"reference.py": COUNTING.format("n")}, SECOND),
        (CHECKED | {"reference.py": "print(7)"}, None),
        (CHECKED | {"brute.py": COUNTING.format("n")}, None),
    ],
)
def test_the_failing_test_is_named(session_on, files, found):
    session = session_on({"format.txt": "t\nrepeat t:\n    n\n", "solution.py": WRONG_ON_3} | files)
    assert session.judge([MANY]).cases[0].subtest == found


@pytest.mark.process
def test_which_cases_are_searched_for_their_failing_test(session_on, monkeypatch):
    """Each look at the clock takes 0.4 s, so there is time for two searches."""
    monkeypatch.setattr("judge.judging.subtests.first_failing", lambda *_: SECOND)
    monkeypatch.setattr(session_module, "time", SimpleNamespace(monotonic=count(0, 0.4).__next__))
    session = session_on(FILES | {"solution.py": "print('1\\n2')"})
    answers = [b"1\n2\n", None, b"1\n", b"1\n3\n", b"1\n3\n", b"1\n3\n"]
    cases = [Case(str(number), b"", answer) for number, answer in enumerate(answers)]
    found = [case.subtest for case in session.judge(cases, detail="all").cases]
    assert found == [None, None, None, SECOND, SECOND, None]
    assert [case.subtest for case in session.judge(cases[3:], stop_early=True).cases] == [None]
