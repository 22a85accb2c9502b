"""From source text to a program that can be started."""

from __future__ import annotations

import errno
import math
import os
import re
import sys
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path

from judge import host
from judge.config import toolchain
from judge.config.languages import EMPTY_PROGRAMS, SANITIZERS, Language
from judge.config.recipe import tool_in
from judge.errors import JuryError
from judge.execute import compiler, system
from judge.execute.compiler import LIMITS, Compiled, Job, start_of
from judge.execute.pool import Pool
from judge.execute.precompiled import Preludes
from judge.execute.sandbox import Sandbox
from judge.execute.worker import Program, Worker, disk_trouble, environment
from judge.records import NamedTuple
from judge.storage import cache

_TRAPS = ("-fsanitize=undefined", "-fsanitize-undefined-trap-on-error")
_LONGEST_NAME = 255  # bytes
_PYTHON_SYNTAX = """import sys
sys.tracebacklimit = 0
compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")"""
_NO_BUFFER = """#include <stdio.h>
__attribute__((constructor)) static void no_buffer(void) { setvbuf(stdout, NULL, _IONBF, 0); }
"""


class BuildSource(NamedTuple):
    language: Language  # with its commands complete for the site
    text: str
    filename: str
    main: str = "main"
    standard: str = ""
    others: Mapping[str, str] = {}  # more files to compile with it
    borrowed: Mapping[str, Path] = {}  # libraries that it may see, by name
    startup: str = ""  # Python that the interpreter runs first


class Conditions(NamedTuple):
    """How a program is to be built and run."""

    memory: float = 2048
    java_stack: float = 256
    debug: bool = False
    sandbox: Sandbox | None = None
    unbuffered: bool = False  # standard output is written at once, with no need to flush it
    static: bool = False  # for C and C++
    stack: float = 0  # MiB; by default the whole of `memory`


class Build(NamedTuple):
    program: Program | None  # None if it does not compile
    log: str = ""
    folder: Path = Path()


class Builder:
    def __init__(self, pool: Pool) -> None:
        self.pool = pool
        self.preludes = Preludes()
        self.notes: dict[str, None] = {}  # for the user, each once

    def build(self, source: BuildSource, conditions: Conditions, worker: Worker) -> Build:
        """Build, or reuse a build of the same text with the same headers, flags and compiler."""
        if len(os.fsencode(source.filename)) > _LONGEST_NAME:  # Java names it after a class
            return Build(None, f"error: {source.filename[:40]}...: the name is too long for a file")
        if conditions.unbuffered:
            source = _unbuffered(source)
        made = self._build(source, conditions, worker)
        if made.program is None:
            if "No space left on device" in made.log or "Disk quota exceeded" in made.log:
                raise disk_trouble(OSError(errno.ENOSPC, ""), self.pool.scratch.parent)
            if not re.search(rf'{re.escape(source.filename)}(:\d.*error|", line)', made.log):
                self.check_toolchain(source, conditions, worker)
        return made

    def check_toolchain(self, source: BuildSource, conditions: Conditions, worker: Worker) -> None:
        """Before a program is blamed, make sure that its toolchain can run one that is empty."""
        language = source.language
        if language.family not in EMPTY_PROGRAMS:
            return
        empty = BuildSource(
            language, EMPTY_PROGRAMS[language.family], source.filename, standard=source.standard
        )
        if language.family == "java":
            empty = empty._replace(filename="Main.java", main="Main")
        made = self._build(empty, conditions, worker)
        tool = (language.compile or language.run)[0]
        log = made.log
        if made.program:
            seat = worker.seat("probe")
            seat.start(made.program, LIMITS)
            if not seat.wait().exit:
                return
            if "{" not in language.run[0]:  # an interpreter failed, not the compiler
                tool = language.run[0]
            log = start_of(seat.errors) + start_of(seat.output)
        worker.require_room()
        said = next(iter(log.strip().splitlines()), "it says nothing")[:200]
        what = "a JDK" if language.family == "java" else "it again"
        raise JuryError(
            f"{toolchain.which(tool) or tool} fails even on an empty program ({said}); "
            f"install {what}, or mend the command for {language.name} in judge.yaml",
            log,
        )

    def _build(self, source: BuildSource, conditions: Conditions, worker: Worker) -> Build:
        language = source.language
        run = _resolved(language.run, language)
        if conditions.debug:
            source = source._replace(language=self._with_working_checks(language))
        command = _compile_command(source, conditions, run)
        texts = {source.filename: source.text, **source.others}
        if command:
            job = Job(texts, command, language.family, source.borrowed, conditions.sandbox)
            if system.IS_STACK_BUILT_IN:
                job = job._replace(stack=min(conditions.stack or math.inf, conditions.memory))
            folder, log = self._compile(job, worker)
        else:
            folder, log = Compiled(compiler.laid_out(texts, self.pool))
        if folder is None:
            return Build(None, log)
        readable = [folder]
        variables = {}
        if (source.borrowed or source.startup) and language.family == "python":
            libraries = compiler.lend(source.borrowed, self.pool.folder())
            if source.startup:
                (libraries / "sitecustomize.py").write_text(source.startup, encoding="utf-8")
            readable += [libraries, *source.borrowed.values()]
            variables["PYTHONPATH"] = str(libraries)
        sandbox = conditions.sandbox
        tools = [tool for tool in (*run[:1], *command[:1]) if "{" not in tool]
        program = Program(
            tuple(_filled(run, source, conditions, folder)),
            environment(bool(sandbox), **variables),
            sandbox.cell(tools, readable) if sandbox else None,
        )
        return Build(program, log, folder)

    def _with_working_checks(self, language: Language) -> Language:
        """Where the sanitizers' libraries are missing, as in MinGW, traps stand in for them."""
        if SANITIZERS not in language.debug or tool_in(language.compile, language.family) != 0:
            return language
        tool = language.compile[0]
        if not toolchain.unknown_flags(tool, language.family, [SANITIZERS]):
            return language
        self.notes[
            f"{tool} has no sanitizers here, so overflow is a trap, and the C++ library checks its "
            "indices; a bad pointer may go unnoticed"
        ] = None
        kept = [flag for flag in language.debug if "sanitize" not in flag]
        if (0,) < toolchain.version(tool) < (6,):  # it has no lighter assertions
            kept.append("-D_GLIBCXX_DEBUG")
        return language._replace(debug=(*kept, *_TRAPS))

    def _compile(self, job: Job, worker: Worker) -> Compiled:
        key = job.key
        if found := compiler.cached(key):
            return found
        if system.forbids_programs(cache.folder()):
            self.notes[
                f"{cache.folder()} is mounted noexec, so builds are not kept; "
                "set XDG_CACHE_HOME to a folder where programs may run"
            ] = None
        elif shortcut := self.preludes.shortened(job):
            made = compiler.compile_and_keep(shortcut.job, key, self.pool, worker)
            if made.folder or not shortcut.may_be_at_fault(made.log):
                return made
        return compiler.compile_and_keep(job, key, self.pool, worker)


def _unbuffered(source: BuildSource) -> BuildSource:
    """Java and Rust need no change: they flush their standard output after each line."""
    language = source.language
    if language.family in ("c", "cpp"):
        others = {**source.others, f"no-buffer{language.extension}": _NO_BUFFER}
        return source._replace(others=others)
    if language.family == "python" and "{source}" in language.run:
        at = language.run.index("{source}")
        run = (*language.run[:at], "-u", *language.run[at:])
        return source._replace(language=language._replace(run=run))
    return source


def _resolved(command: Sequence[str], language: Language) -> list[str]:
    if not command or "{" in command[0]:
        return list(command)
    return [toolchain.resolve(command[0], language.name), *command[1:]]


def _compile_command(source: BuildSource, conditions: Conditions, run: Sequence[str]) -> list[str]:
    """Return the command that builds the source or checks its syntax; none if none is needed."""
    language = source.language
    command = _resolved(language.compile, language)
    if command and conditions.debug:
        command += language.debug
    if conditions.static:
        command.append("-static")
    if not command and language.family == "python" and not _parses_here(source, run[0]):
        isolated = "-E" if language.name == "python2" else "-I"  # Python 2 has no -I
        command = [run[0], isolated, "-S", "-c", _PYTHON_SYNTAX, "{source}"]
    command = _filled(command, source, conditions, Path())
    at = command.index(source.filename) if source.filename in command else len(command)
    return [*command[:at], *source.others, *command[at:]]


def _filled(
    command: Sequence[str], source: BuildSource, conditions: Conditions, folder: Path
) -> list[str]:
    """Fill in a command's placeholders, for a build that lies in `folder`."""
    values = {
        "source": str(folder / source.filename),
        "program": str(folder / compiler.PROGRAM),
        "folder": str(folder),
        "main": source.main,
        "memory": str(int(conditions.memory)),
        "stack": str(int(conditions.java_stack)),
        "std": source.standard,
    }
    return [re.sub(r"\{(\w+)\}", lambda m: values.get(m[1], m[0]), word) for word in command]


def _parses_here(source: BuildSource, interpreter: str) -> bool:
    """Save a process when the interpreter that will run the program is the one running us."""
    if not re.search(r"(python|pypy)[\d.]*$", host.tool_name(interpreter)):
        return True  # a command of the user's own, which we cannot ask
    if os.path.realpath(interpreter) != os.path.realpath(sys.executable):
        return False
    try:
        with warnings.catch_warnings(action="ignore"):
            compile(source.text, source.filename, "exec", dont_inherit=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return False
    return True
