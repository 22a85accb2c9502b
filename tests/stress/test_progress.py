"""The commands that draw inputs name their work while it lasts."""

import pytest

from judge.report import waiting
from judge.report.text import Meter
from judge.report.waiting import steps_shown
from tests.stress.programs import BRUTE, FORMAT, SAMPLE, total

SMALL = {"format.txt": "n\na[n]\n1 <= n <= 9\n0 <= a <= 9\n"}


@pytest.mark.process
@pytest.mark.parametrize(
    ("words", "files", "expected"),
    [
        ("format", {}, "guessing the format"),
        ("format", FORMAT, "reading the samples by format.txt"),
        ("generate", FORMAT, "drawing an input"),
        ("generate --large", SMALL, "drawing the largest input"),
        ("stress --runs 1", FORMAT, "preparing the search"),
        ("stress --large", SMALL, "drawing the first shape"),
        ("shrink", FORMAT, "looking for a failing case"),
        ("check --seconds 0.1", SMALL, "checking"),
    ],
)
def test_a_command_works_inside_a_wait(in_awk, said, words, files, expected):
    in_awk.write(SAMPLE | BRUTE | files | {"solution.awk": total()})
    in_awk(*words.split())
    assert expected in said


@pytest.mark.parametrize(("is_terminal", "logged"), [(True, []), (False, ["1 of 2"])])
def test_a_step_renames_the_wait_and_goes_into_a_log(monkeypatch, is_terminal, logged):
    waits = []
    shown = []
    monkeypatch.setattr(waiting.waiting, "watchers", [lambda wait, _: waits.append(wait)])
    monkeypatch.setattr("judge.report.text.is_live", lambda _: is_terminal)
    monkeypatch.setattr(Meter, "show", lambda _, text: shown.append(text))
    with steps_shown("starting") as step:
        step("1 of 2")
    assert (waits[0].what, shown) == ("1 of 2", logged)
