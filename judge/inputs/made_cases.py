"""Cases whose input comes from a generator, or whose answer from a trusted solution."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING

from judge.errors import JuryError, UserError, shown
from judge.execute.launcher import Limits
from judge.execute.worker import Worker
from judge.grade import case_data
from judge.grade.canonical import raw
from judge.grade.checker import Checker
from judge.grade.jury import BuildRequest, Jury
from judge.grade.programs import Built
from judge.inputs import trusted
from judge.problem import locate
from judge.problem.model import Case
from judge.records import NamedTuple
from judge.storage import cache, files
from judge.waiting import Wait

if TYPE_CHECKING:
    from judge.inputs.generator import Generators

HOST = Path(__file__).with_name("generator_host.py")


class _Task(NamedTuple):
    """What one case lacks."""

    case: Case
    generator: BuildRequest | None  # none if the case has its input
    solvers: tuple[Path, ...]  # any one of them gives the answer; none if no answer is to be made
    key: tuple[object, ...]  # in the cache


class _OwnPrograms(NamedTuple):
    generator: Path | None
    reference: Path | None


class Work:
    """What has to be made before these cases can be judged, unless the cache holds it."""

    def __init__(self, cases: Sequence[Case], jury: Jury, limits: Limits) -> None:
        self.cases = cases
        self.jury = jury
        self.limits = limits
        self.notes: list[str] = []
        self._marks: dict[Path, str] = {}
        self._programs: dict[Path, _OwnPrograms] = {}
        self.tasks = {case.name: task for case in cases if (task := self._task(case))}
        self.made = {name: cache.find(*task.key) for name, task in self.tasks.items()}
        self.missing = [self.tasks[name] for name, folder in self.made.items() if folder is None]

    @property
    def requests(self) -> list[BuildRequest]:
        """The programs that it will take."""
        solvers = [BuildRequest(task.solvers[0]) for task in self.missing if task.solvers]
        return solvers + [task.generator for task in self.missing if task.generator]

    @property
    def at_hand(self) -> list[Case]:
        """The cases before the first that has to be made, each with its files."""
        lacking = {task.case.name for task in self.missing}
        whole = takewhile(lambda case: case.name not in lacking, self.cases)
        return [self._with_files(case) for case in whole]

    def complete(self, checker: Checker | None) -> list[Case]:
        """Return the cases, each with its files."""
        if self.missing:
            with Wait("making the cases") as wait:
                self._make_missing(checker, wait)
        return [self._with_files(case) for case in self.cases]

    def _task(self, case: Case) -> _Task | None:
        generator = self._generator(case)
        solvers = self._solvers(case)
        if not generator and not solvers:
            return None
        programs = list(solvers)
        if generator:
            programs.insert(0, generator.path)
        if solvers and (interactor := self.jury.problem.checking.interactor):
            programs.append(interactor)
        marks = [self._mark(path) for path in programs]
        given = files.stamp(case.input) if isinstance(case.input, str) else case.input
        recipe = (
            case.generate,
            case.seed,
            case.command[1:],
            case.command_writes,
            case.command_answers,
        )
        return _Task(case, generator, solvers, ("case", marks, given, *recipe))

    def _generator(self, case: Case) -> BuildRequest | None:
        if case.home:
            path = self._own_programs(case.home).generator
            if path is None or ".py" not in path.suffixes:
                raise UserError(f'{shown(case.home)}: a case with "generate" needs generator.py')
            return BuildRequest(path, HOST)
        if case.command:
            # One that also works out the answer may run for longer than it takes to optimise.
            return BuildRequest(Path(case.command[0]), optimised=case.command_answers)
        return None

    def _solvers(self, case: Case) -> tuple[Path, ...]:
        problem = self.jury.problem
        checking = problem.checking
        is_answer_used = checking.checker or not checking.interactor
        if case.answer is not None or not is_answer_used:
            return ()
        if case.home:
            if reference := self._own_programs(case.home).reference:
                return (reference,)
            if checking.interactor:
                return ()
            raise UserError(
                f"{shown(case.home)}: generated cases need reference.* to give the answers"
            )
        if case.own and not case.command:
            return ()  # the user left the answer out, so the output is only shown
        return problem.programs.solutions

    def _own_programs(self, home: Path) -> _OwnPrograms:
        """An inherited case is made by the kit's own programs, whatever the user has added."""
        if home not in self._programs:
            problem = self.jury.problem._replace(folder=home)
            self._programs[home] = _OwnPrograms(
                locate.own_program("generator", problem, self.jury.workspace),
                locate.own_program("reference", problem, self.jury.workspace),
            )
        return self._programs[home]

    def _mark(self, program: Path) -> str:
        if program not in self._marks:
            self._marks[program] = trusted.mark(program, self.jury)
        return self._marks[program]

    def _with_files(self, case: Case) -> Case:
        folder = self.made.get(case.name)
        if folder is None:
            return case
        task = self.tasks[case.name]
        if task.generator:
            case = case._replace(input=str(folder / "input"))
        if task.solvers or case.command_answers:
            case = case._replace(answer=str(folder / "answer"))
        return case

    def _make_missing(self, checker: Checker | None, wait: Wait) -> None:
        jury = self.jury
        choices = dict.fromkeys(task.solvers for task in self.missing if task.solvers)
        solvers = {each: trusted.first_sound(each, jury, checker, self.notes) for each in choices}
        requests = dict.fromkeys(task.generator for task in self.missing if task.generator)
        generators = {request: jury.program(request) for request in requests}
        with ExitStack() as stack:
            hosted = {}
            for request, built in generators.items():
                if request.host:
                    from judge.inputs.generator import Generators

                    hosted[request] = stack.enter_context(Generators(built))
            interactor = jury.interactor(self.limits) if solvers else None
            maker = _Maker(jury, self.limits, generators, hosted, solvers, interactor)
            for done, folder in enumerate(jury.builder.pool.map(maker.make, self.missing)):
                self.made[self.missing[done].case.name] = folder
                wait.say(f"{done + 1} of {len(self.missing)}")


class _Maker(NamedTuple):
    """The built programs that make cases. Several workers use it at once."""

    jury: Jury
    limits: Limits
    generators: dict[BuildRequest, Built]
    hosted: dict[BuildRequest, Generators]  # those in Python, which stay loaded
    solvers: dict[tuple[Path, ...], Built]
    interactor: Checker | None

    def make(self, worker: Worker, task: _Task) -> Path:
        """Return the cache's folder with the case's `input` and `answer`, as far as they lacked."""
        case = task.case
        folder = self.jury.builder.pool.folder()
        if task.generator:
            given = folder / "input"
            self._generate(worker, task.generator, case, given)
        else:
            verbatim = self.jury.problem.storage.verbatim
            given = case_data.copied(case.input, worker, "input", verbatim)
        if task.solvers:
            try:
                self._solve(worker, self.solvers[task.solvers], given, folder / "answer")
            except JuryError as error:
                raise JuryError(f"{error.reason}, on case {case.name}", error.details) from None
        return cache.keep(folder, *task.key)

    def _generate(self, worker: Worker, request: BuildRequest, case: Case, given: Path) -> None:
        if request in self.hosted:
            generator = self.hosted[request].of(worker)
            given.write_bytes(generator.draw(case.generate, case.seed, self.limits.guard).text)
            return
        built = self.generators[request]
        stdin = Path(case.input) if isinstance(case.input, str) else None
        built.output(worker, self.limits, *case.command[1:], stdin=stdin)
        seat = worker.seat("trusted")
        if case.command_answers:
            with open(given.with_name("answer"), "wb") as file:
                file.writelines(raw(seat.errors))
        if not case.command_writes:
            seat.move_output(given)
            return
        for name in case.command_writes:
            written = os.path.join(seat.folder, name)
            if os.path.isfile(written) and not os.path.islink(written):
                seat.take_as_output(written)
                seat.move_output(given)
                return
        name = case.command_writes[0]
        raise JuryError(f"{built.submission.shown} wrote no file named {name}, on case {case.name}")

    def _solve(self, worker: Worker, solver: Built, given: Path, answer: Path) -> None:
        if self.interactor:
            from judge.grade import interaction

            log = interaction.trusted_log(worker, solver, self.limits, self.interactor, given)
            with open(answer, "wb") as file:
                file.writelines(raw(log))
        else:
            solver.answer(worker, self.limits, given, self.jury.problem)
            worker.seat("trusted").move_output(answer)
