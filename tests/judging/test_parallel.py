"""Which cases are run again alone, and whose files are kept. No program runs."""

import pytest

from judge.grade.results import CaseResult, Evidence
from judge.judging.parallel import ParallelCases
from judge.problem.model import Case

OUTCOMES = {
    "AC": CaseResult("", "AC"),
    "DONE": CaseResult("", "DONE", evidence=Evidence()),
    "WA": CaseResult("", "WA", evidence=Evidence()),
    "near": CaseResult("", "TLE"),  # it ended within its slack
    "far": CaseResult("", "TLE", cut_short=True),
    "talking": CaseResult("", "TLE", still_talking=True),
}


class ScriptedJudge:
    """A case's name says how its runs end: `near,AC` is too slow at first, and then passes."""

    def __init__(self, detail=""):
        self.detail = detail
        self.runs = []

    def judge(self, worker, case, slack=1):
        earlier = sum(seed == case.seed for seed, _ in self.runs)
        self.runs.append((case.seed, slack))
        return OUTCOMES[case.name.split(",")[earlier]]


class SerialPool:
    def __init__(self, jobs):
        self.jobs = jobs

    def worker(self):
        return None

    def map(self, work, items, last):
        for item in items:
            value = work(None, item)
            yield value
            if last(value):
                return


def run(script, jobs=2, stop_early=False, detail=""):
    case_judge = ScriptedJudge(detail)
    cases = [Case(name, seed=number) for number, name in enumerate(script.split())]
    return list(
        ParallelCases(case_judge, SerialPool(jobs)).results(cases, stop_early)
    ), case_judge.runs


@pytest.mark.parametrize(
    ("script", "verdicts", "run_alone"),
    [
        ("AC WA AC", "AC WA AC", []),
        ("AC near,AC AC", "AC AC AC", [1]),
        ("far,AC far,WA", "AC WA", [0, 1]),
        ("far,far far near,AC far", "TLE TLE AC TLE", [0, 2]),
        ("talking AC", "TLE AC", []),
    ],
)
def test_a_tle_that_load_may_have_caused_is_tried_again_alone(script, verdicts, run_alone):
    results, runs = run(script)
    assert [result.verdict for result in results] == verdicts.split()
    assert [number for number, slack in runs if slack == 1] == run_alone
    assert [number for number, slack in runs if slack > 1] == list(range(len(results)))


@pytest.mark.parametrize(("script", "jobs"), [("near", 2), ("near near", 1)])
def test_a_case_with_nothing_beside_it_gets_one_run_and_no_slack(script, jobs):
    results, runs = run(script, jobs)
    assert runs == [(number, 1) for number in range(len(script.split()))]
    assert {result.verdict for result in results} == {"TLE"}


@pytest.mark.parametrize(
    ("script", "verdicts"), [("DONE near,AC WA AC", "DONE AC WA"), ("near,near AC", "TLE")]
)
def test_stopping_at_the_first_failure(script, verdicts):
    assert [result.verdict for result in run(script, stop_early=True)[0]] == verdicts.split()


def test_a_doubtful_tle_and_a_last_failure_end_their_batch():
    """Only then are the workers at rest, and no later case is run in vain."""

    class EagerPool(SerialPool):
        def map(self, work, items, last):
            return list(super().map(work, items, last))

    case_judge = ScriptedJudge()
    cases = [Case(name, seed=number) for number, name in enumerate(["near,AC", "WA", "AC"])]
    list(ParallelCases(case_judge, EagerPool(2)).results(cases, stop_early=True))
    assert [number for number, _ in case_judge.runs] == [0, 0, 1]


@pytest.mark.parametrize(("detail", "kept"), [("", 5), ("all", 7)])
def test_the_files_of_five_failures_and_five_passes_are_kept(detail, kept):
    results, _ = run("AC " * 9 + "WA DONE " * 7, detail=detail)
    assert [result.evidence is not None for result in results[9:]] == [True] * 2 * kept + [
        False
    ] * 2 * (7 - kept)
