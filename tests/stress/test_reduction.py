"""Which of the shrinker's candidates are adopted, and what each costs, with scripted programs."""

import math
from types import SimpleNamespace

import pytest

from judge.errors import JuryError, OverLimitError
from judge.grade.results import CaseResult
from judge.inputs.generator import Choice, Draw
from judge.stress import reduction
from judge.stress.outcome import Failure, Outcome


def choices(number):
    return (Choice(0, number, 0, 999),)


def draw_of(made):
    return Draw(b"%d\n" % made[0].value, made)


def failure(draw, verdict, cut_short=False):
    return Failure(draw, None, b"", CaseResult("stress", verdict, cut_short=cut_short))


class Programs:
    """A `Tester` whose programs do the same on every input. It keeps how they were asked."""

    def __init__(self, verdict=None, cut_short=False, trusted=None, fault=""):
        self.verdict, self.cut_short, self.trusted = verdict, cut_short, trusted
        self.validator = SimpleNamespace(fault=lambda *_: fault)
        self.pool = SimpleNamespace(map=self.map, worker=lambda: None)
        self.asked = []
        self.deadline = math.inf

    @staticmethod
    def map(work, items, last):
        """All the items are started at once, as with many jobs."""
        for result in [work(None, item) for item in items]:
            yield result
            if last(result):
                return

    def progress(self, text):
        pass

    def by_forks(self, worker, attempt):
        return attempt()

    def answer(self, worker, text, quickly):
        self.quickly = quickly
        if self.trusted:
            raise self.trusted("failed")
        return "answer"

    def test(self, worker, draw, answer, slack):
        self.asked.append((self.quickly, answer, slack))
        return self.verdict and failure(draw, self.verdict, self.cut_short)


def found_with(verdict):
    return Outcome(verdict, 1, 0, failure(draw_of(choices(500)), verdict), "on input 1")


def oracle_of(programs, verdict="WA", make=draw_of):
    found = found_with(verdict)
    return reduction._Oracle(programs, found, lambda _, made: make(made))


@pytest.mark.parametrize(
    ("verdict", "programs", "is_adopted", "cost", "asked"),
    [
        ("WA", {"verdict": "WA"}, True, 1, [(False, "answer", 1)]),
        ("WA", {}, False, 1, [(False, "answer", 1)]),
        ("WA", {"verdict": "RE"}, False, 1, [(False, "answer", 1)]),
        ("WA", {"verdict": "WA", "fault": "illegal"}, False, 1, [(False, "answer", 1)]),
        ("WA", {"verdict": "WA", "trusted": JuryError}, False, 2, []),
        ("WA", {"verdict": "TLE", "cut_short": True}, False, 200, [(False, "answer", 1)]),
        ("RE", {"verdict": "RE"}, True, 1, [(True, "answer", 1)]),
        ("RE", {"verdict": "RE", "trusted": OverLimitError}, True, 20, [(True, None, 1)]),
        ("TLE", {"verdict": "TLE", "cut_short": True}, True, 200, [(True, "answer", 1.5)]),
        ("TLE", {"verdict": "TLE"}, False, 200, [(True, "answer", 1.5)]),
    ],
)
def test_a_candidate_must_be_legal_and_fail_in_the_same_way(
    verdict, programs, is_adopted, cost, asked
):
    oracle = oracle_of(Programs(**programs), verdict)
    assert oracle.improve([choices(7)]) == (0 if is_adopted else None)
    assert oracle.best.text == (b"7\n" if is_adopted else b"500\n")
    assert (oracle.spent, oracle.tester.asked) == (cost, asked)


def test_nothing_runs_on_a_candidate_that_is_no_simpler_or_has_passed():
    oracle = oracle_of(Programs())
    for number in (500, 501, 7, 7):
        assert oracle.improve([choices(number)]) is None
    assert (oracle.spent, len(oracle.tester.asked)) == (1, 1)


def test_an_input_that_two_jobs_tried_at_once_is_paid_for_once():
    oracle = oracle_of(Programs())
    oracle.improve([choices(7), choices(7)])
    assert (oracle.spent, len(oracle.tester.asked)) == (1, 2)


def test_simpler_choices_for_the_same_input_are_adopted_without_a_run():
    oracle = oracle_of(Programs(), make=lambda made: Draw(b"500\n", made))
    assert oracle.improve([choices(7)]) == 0
    assert (oracle.best.choices, oracle.spent, oracle.tester.asked) == (choices(7), 0, [])


@pytest.mark.parametrize(("size", "cost"), [(2**14 - 1, 1), (2**14, 2), (2**20, 21)])
def test_a_long_input_costs_more(size, cost):
    oracle = oracle_of(Programs(), make=lambda made: Draw(b"x" * size, made))
    oracle.failure = failure(Draw(b"x" * 2**21), "WA")
    oracle.improve([choices(7)])
    assert oracle.spent == cost


def test_what_another_job_started_beyond_the_budget_does_not_count(monkeypatch):
    monkeypatch.setattr(reduction, "_BUDGET", 2)
    oracle = oracle_of(Programs())
    oracle.improve(map(choices, range(5)))
    assert (oracle.spent, oracle.exhausted, len(oracle.tester.asked)) == (2, True, 5)


def test_choices_on_which_the_generator_fails_are_passed_over():
    def draw(worker, seed, record, script):
        if script[0].value < 42:
            raise JuryError("generator.py failed")
        return draw_of(script)

    source = SimpleNamespace(draw=draw)
    found = reduction.by_generator(Programs("WA"), found_with("WA"), source, 1)
    assert (found.failure.draw.text, found.rests_on_guess) == (b"42\n", False)
    assert found.story == "on input 1, shrunk from 4 to 3 bytes"
