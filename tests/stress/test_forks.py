"""A search forks Python programs, and believes only what a fresh process repeats."""

import pytest

from judge.execute import forking
from judge.stress import slowness
from judge.stress.search import Search
from tests.stress.programs import FORMAT, SAMPLE

pytestmark = pytest.mark.process
SUM = "input()\ntotal = sum(map(int, input().split()))\n"
IS_FORK = "'fork_host.py' in str(__import__('traceback').extract_stack())"


@pytest.mark.parametrize(
    ("solution", "brute", "verdict", "shrunk", "is_noted"),
    [
        ("print(total)", "print(total)", "AC", None, False),
        ("print(total + (total >= 50))", "print(total)", "WA", b"1\n50\n", False),
        (f"print(total + ({IS_FORK}))", "print(total)", "AC", None, True),
        ("print(total)", f"print(total + ({IS_FORK}))", "AC", None, True),
    ],
)
def test_a_search(session_on, monkeypatch, solution, brute, verdict, shrunk, is_noted):
    monkeypatch.setattr(forking, "_PATIENCE", 60)
    session = session_on(SAMPLE | FORMAT | {"solution.py": SUM + solution, "brute.py": SUM + brute})
    found = Search(session, 6, 1, lambda _: None).run()
    assert (found.verdict, found.failure and found.failure.draw.text) == (verdict, shrunk)
    assert any("did not come again" in note for note in session.notes) == is_noted
    assert any(session.pool.worker(index).forks for index in range(2))


def test_a_wrong_answer_is_confirmed_although_the_brute_force_was_slow(session_on, monkeypatch):
    monkeypatch.setattr(forking, "_PATIENCE", 60)
    monkeypatch.setattr(slowness, "_SLOW", 0)
    programs = {"solution.py": SUM + "print(total + 1)", "brute.py": SUM + "print(total)"}
    session = session_on(SAMPLE | programs | {"gen.py": "print(1)\nprint(7)"})
    found = Search(session, 1, 1, lambda _: None).run()
    assert (found.verdict, session.notes) == ("WA", [])


def test_a_checker_that_appends_to_its_feedback_runs_once(session_on, monkeypatch):
    monkeypatch.setattr(forking, "_PATIENCE", 60)
    checker = "import sys\nprint(1, file=open(sys.argv[3] + 'score_multiplier.txt', 'a'))\nexit(42)"
    programs = {"solution.py": SUM + "print(total)", "brute.py": SUM + "print(total)"}
    checking = {"problem.yaml": "checker: check.py\nprotocol: kattis", "check.py": checker}
    session = session_on(SAMPLE | FORMAT | programs | checking)
    assert Search(session, 2, 1, lambda _: None).run().verdict == "AC"
