"""A problem's own programs: its checker, interactor, validator, generators and solutions."""

from __future__ import annotations

import re
from collections.abc import Iterable
from pathlib import Path

from judge.config import toolchain
from judge.config.editions import known_edition
from judge.config.languages import Language
from judge.config.sites import Site
from judge.config.workspace import PACKAGE, Workspace
from judge.errors import JuryError, UserError, shown
from judge.execute.build import Builder, Conditions
from judge.execute.launcher import Limits
from judge.execute.sandbox import Sandbox
from judge.execute.worker import Program, Worker, environment
from judge.grade.checker import Checker
from judge.grade.programs import Built, CompileError, build
from judge.host import JURY_MACROS
from judge.problem.model import Problem
from judge.records import NamedTuple
from judge.render.submission import Submission, Target, render
from judge.text.encoding import read_text
from judge.waiting import Wait

_HOST = PACKAGE / "execute" / "jury_host.py"
_NO_TESTLIB = 'put testlib.h beside it, or in a folder under "libraries" in judge.yaml'


class BuildRequest(NamedTuple):
    """A program to build."""

    path: Path
    host: Path | None = None  # a script under which it runs, if it is in Python
    optimised: bool = True  # most generators take longer to optimise than they will ever run
    debug: bool = False  # with sanitizers


class Jury:
    """Renders and builds them, each once."""

    def __init__(
        self, problem: Problem, workspace: Workspace, builder: Builder, sandbox: Sandbox | None
    ) -> None:
        self.problem = problem
        self.workspace = workspace
        self.builder = builder
        self.sandbox = sandbox
        self._built: dict[BuildRequest, Built | JuryError] = {}

    def render(self, path: Path, optimised: bool = True) -> Submission:
        programs = self.problem.programs
        site = Site(cpp=programs.dialect_of(path)).defining((*programs.macros, *JURY_MACROS))
        language = self._language(path, optimised)
        site = site._replace(cpp=known_edition(site, language))
        target = Target(language, site, self.problem.template_values)
        includes = self._includes(path)
        return render(path, target, self.workspace, includes=includes, confined=bool(self.sandbox))

    def _language(self, path: Path, optimised: bool) -> Language:
        settings = self.workspace.settings
        language = settings.language_of(path)
        stated = settings.languages.get(self.problem.programs.languages.get(path.name, ""))
        if stated and stated in settings.languages_of(path) and toolchain.which(stated.run[0]):
            language = stated
        flags = (*language.flags, *self.problem.programs.compiler_flags.get(path.name, ()))
        if not optimised and language.family == "cpp":
            flags = (*flags, "-O0")
        return language._replace(flags=flags)

    def _includes(self, path: Path) -> list[Path]:
        """Return the header folders. A contest often keeps one testlib.h above its problems."""
        problem = self.problem
        folders = [path.parent, *problem.programs.includes, *problem.folders]
        if not self.sandbox:
            folders += [up for up in problem.folder.parents[:3] if (up / "testlib.h").is_file()]
        return folders

    def prepare(self, requests: Iterable[BuildRequest]) -> None:
        """Build several side by side. A failure is raised when that program is asked for."""
        missing = [request for request in dict.fromkeys(requests) if request not in self._built]
        if len(missing) > 1:
            with Wait("building the problem's programs") as wait:
                wait.say(f"0 of {len(missing)}")
                for done, _ in enumerate(self.builder.pool.map(self.build, missing), 1):
                    wait.say(f"{done} of {len(missing)}")

    def program(self, request: BuildRequest) -> Built:
        """Return a file's program, or that of a Kattis package's folder."""
        if request not in self._built:
            with Wait(f"building {request.path.name}"):
                self.build(self.builder.pool.worker(), request)
        built = self._built[request]
        if isinstance(built, JuryError):
            raise built
        return built

    def interactor(self, limits: Limits) -> Checker | None:
        checking = self.problem.checking
        if checking.interactor is None:
            return None
        request = BuildRequest(checking.interactor, optimised=checking.optimised)
        return Checker(self.program(request), checking, limits)

    def build(self, worker: Worker, request: BuildRequest) -> None:
        """Build one on this worker. A failure is raised when the program is asked for."""
        try:
            self._built[request] = self._build(worker, request)
        except JuryError as error:
            self._built[request] = error

    def _build(self, worker: Worker, request: BuildRequest) -> Built:
        path = _unwrapped(request.path)
        if (path / "build").is_file() or (path / "run").is_file():
            return self._scripted(worker, path)
        main, *others = self._sources(path) if path.is_dir() else [path]
        submission = self.render(main, request.optimised)
        more = {f"other-{file.name}": self.render(file).text for file in others}
        is_interactor = request.path == self.problem.checking.interactor
        unbuffered = is_interactor and self.problem.programs.unbuffered_interactor
        conditions = Conditions(debug=request.debug, sandbox=self.sandbox, unbuffered=unbuffered)

        def plainly(source: Submission) -> Built:
            return build(source, self.builder, conditions, worker, more)

        try:
            if self.problem.programs.quick_builds and not more and not request.debug:
                from judge.grade import quick_builds

                built = quick_builds.build(submission, request.optimised, plainly)
            else:
                built = plainly(submission)
        except CompileError as error:
            reason = f"{shown(main)} does not compile: {error.reason}"
            if re.search(r"testlib\.h.*(No such|not found)", error.log):
                reason += f"; {_NO_TESTLIB}"
            raise JuryError(reason, error.log) from None
        return built._replace(program=self._program(built, main.parent.resolve(), request.host))

    def _program(self, built: Built, home: Path, host: Path | None) -> Program:
        """Let a program read the problem's files, and put one in Python under its hosts."""
        command = built.program.command
        readable = [*self.problem.folders, home]
        script = str(built.folder / built.submission.filename)
        if script.endswith(".py") and script in command:
            hosts = [_HOST, home, host] if host else [_HOST, home]  # see _HOST's usage
            at = command.index(script)
            command = (*command[:at], *map(str, hosts), *command[at:])
            readable += [*hosts, PACKAGE.parent / "bezout"]
        cell = built.program.cell.reading(readable) if built.program.cell else None
        return Program(command, environment(bool(cell), PYTHONHASHSEED="0"), cell)

    def _sources(self, folder: Path) -> list[Path]:
        """Return a folder's main file, then the others that have to be compiled with it."""
        found = [path for path in _visible(folder) if self.workspace.settings.languages_of(path)]
        if entry := [path for path in found if path.name in ("__main__.py", "main.py")]:
            return entry[:1]
        if len(found) > 1 and any(path.suffix == ".py" for path in found):
            found = [path for path in found if "__main__" in read_text(path, any_bytes=True)]
        if not found:
            raise UserError(f"{shown(folder)}: no program in a language that judge runs")
        return found

    def _scripted(self, worker: Worker, source: Path) -> Built:
        from judge.grade import scripted

        folder = scripted.build(source, self.builder.pool.folder(), worker, self.sandbox)
        # It has no text of its own, so its submission only lends it a name for messages.
        target = Target(self.workspace.settings.language_named(None))
        submission = Submission(source, "", target, [], "\0")
        return Built(submission, scripted.program_in(folder, self.sandbox), folder)


def _unwrapped(path: Path) -> Path:
    """Look through folders that hold one thing only. A lone `run` script keeps its folder."""
    while path.is_dir():
        inside = _visible(path)
        if len(inside) != 1 or inside[0].name == "run":
            break
        path = inside[0]
    return path


def _visible(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if not path.name.startswith((".", "__pyc")))
