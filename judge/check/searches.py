"""The searches of `judge stress` as steps: small inputs, and the largest."""

from __future__ import annotations

from judge.check.steps import Finding, Step, StepName, counted
from judge.errors import JuryError, UserError, shown
from judge.grade.results import Result
from judge.inputs import formats, trusted
from judge.judging.session import Session
from judge.problem.model import Case, Problem
from judge.records import NamedTuple
from judge.stress import large
from judge.stress.outcome import Outcome, Progress
from judge.stress.search import Search

_MOST_RUNS = 2000
_CLOSE = 0.75  # of the time limit
_FROM_STATEMENT = f"judge statement reads them into {formats.FILE}"


class Searched(NamedTuple):
    step: Step
    runs: int = 0  # inputs that the solution was run on


def small(session: Session, seed: int, seconds: float, spare: float, say: Progress) -> Searched:
    """Search for `seconds`. Shrinking a failure may take `spare` more."""
    try:
        search = Search(session, _MOST_RUNS, seed, say, seconds, spare)
        outcome = search.run()
    except (JuryError, UserError) as error:
        return Searched(_stopped_by("small", error))
    if outcome.failure:
        return Searched(_failed("small", outcome), outcome.runs)
    tried = f"{counted(outcome.runs, 'input')} of up to {counted(search.longest, 'byte')}"
    lacks = []
    if outcome.verdict == "AC":
        summary = f"{tried} agree with {authority(session)}"
    elif outcome.suspect:
        summary = f"no failure in {tried}, but {outcome.suspect} on inputs that look illegal"
    else:
        summary = f"no crash in {tried}"
    if not session.problem.checking.can_reject:
        lacks.append("several answers are right, so comparing them takes a checker")
    elif not search.tester.checks_answers:
        lacks.append("to check answers, add brute.py: a slow, simple solution")
    if search.source.is_guess:
        lacks.append("their format is a guess from the samples")
    elif origin := formats.origin(search.source.described):
        lacks.append(origin)
    lacks += search.shortfalls()
    return Searched(Step("small", outcome.verdict, summary, "; ".join(lacks)), outcome.runs)


def authority(session: Session) -> str:
    """Name what says whether an answer to a new input is right; nothing if nothing does."""
    checking = session.problem.checking
    if checking.interactor:
        return "the interactor"
    candidates = trusted.candidates(session.jury, session.submission.source)
    files = [file for each in candidates for file in each.files]
    if not files or not checking.can_reject:
        return ""
    return files[0].name if len(files) == 1 else "the trusted programs"


def why_no_largest(problem: Problem) -> str:
    """Say what making the largest inputs would take; nothing if they can be made."""
    try:
        described = formats.stated(problem)
    except UserError as error:
        return str(error)
    if described is None:
        return f"needs the bounds: {_FROM_STATEMENT}"
    if lacking := described.unbounded():
        names = ", ".join(dict.fromkeys(map(str, lacking)))
        return f"needs an upper bound for {names} in {shown(described.plan.format.place)}"
    return ""


def largest(
    session: Session, seed: int, seconds: float, say: Progress, *, compare: bool = True
) -> Searched:
    try:
        outcome = large.search(session, seed, say, seconds, compare=compare)
    except (JuryError, UserError) as error:
        return Searched(_stopped_by("large", error))
    if outcome.failure:
        return Searched(_failed("large", outcome), outcome.runs)
    return Searched(within_limits(outcome, session.heading), outcome.runs)


def within_limits(outcome: Outcome, heading: Result) -> Step:
    runs = heading._replace(cases=outcome.shapes)
    time = f"slowest {runs.slowest:.2f} s of {runs.time_limit:g} s"
    memory = f"peak {runs.peak:.0f} MiB of {runs.memory_limit:g}"
    summary = f"{counted(outcome.runs, 'shape')}: {time}, {memory}"
    if tried := outcome.sizes_tried:
        summary += f", with {tried}"
    lacks = [outcome.advice] if outcome.advice else []
    is_close = runs.slowest > _CLOSE * runs.time_limit
    if is_close:
        lacks.insert(0, "that is close to the time limit, and the site may be slower")
    if outcome.is_cut_short:
        lacks.append("raise --seconds to try all")
    is_open = bool(outcome.suspect) or is_close or outcome.is_below_bounds or outcome.is_cut_short
    return Step("large", outcome.verdict, summary, "; ".join(lacks), is_open=is_open)


def _stopped_by(name: StepName, error: JuryError | UserError) -> Step:
    if isinstance(error, JuryError):
        return Step(name, "JE", error.reason, log=error.details)
    return Step(name, None, lacks=str(error))


def _failed(name: StepName, outcome: Outcome) -> Step:
    """A failure that is certain is preferred to a smaller one that is in doubt."""
    failure = outcome.certain or outcome.failure
    assert failure
    doubt = "" if outcome.certain else outcome.doubt or formats.GUESSED
    text, result = failure.draw.text, failure.result
    place = outcome.story if name == "large" else f"on an input of {counted(len(text), 'byte')}"
    finding = Finding(Case(result.name, text, failure.expected), result, failure)
    return Step(name, result.verdict, f"{place}: {result.reason}", finding=finding, doubt=doubt)
