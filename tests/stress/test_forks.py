"""A search forks Python programs, and believes only what a fresh process repeats."""

import pytest

from judge.execute import forking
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
