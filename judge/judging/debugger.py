"""One run of a solution in gdb."""

from __future__ import annotations

import json
import os
import signal
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

from judge import host
from judge.config import toolchain
from judge.errors import UserError
from judge.grade import programs, streams
from judge.grade.programs import Built
from judge.judging.session import Session
from judge.render.listing import Line
from judge.render.submission import Submission


def build(session: Session) -> Built:
    submission = for_debugging(session.submission)
    if not toolchain.which("gdb"):
        raise UserError("--gdb needs gdb, which is not installed")
    return programs.build(submission, session.builder, session.conditions, session.pool.worker())


def for_debugging(submission: Submission) -> Submission:
    """Turn optimisation off; in C and C++, also make the debugger show the user's own files."""
    language = submission.target.language
    if language.family == "rust":
        language = language._replace(
            compile=tuple(word for word in language.compile if word != "-O"),
            flags=(*language.flags, "-g", "-Copt-level=0"),
        )
    elif language.family in ("c", "cpp"):
        language = language._replace(flags=(*language.flags, "-g", "-O0"))
        submission = submission._replace(lines=_with_line_directives(submission.lines))
    else:
        raise UserError(f"--gdb is for C, C++ and Rust, not {language.name}")
    return submission._replace(target=submission.target._replace(language=language))


def _with_line_directives(lines: Iterable[Line]) -> list[Line]:
    """Put `#line` wherever the origin jumps, except inside a macro's continued lines."""
    marked = []
    previous = Line("")
    for line in lines:
        follows = line.file == previous.file and line.number == previous.number + 1
        if line.file and not follows and not previous.text.endswith("\\"):
            path = json.dumps(os.path.abspath(line.file), ensure_ascii=False)
            marked.append(Line(f"#line {line.number} {path}"))
        marked.append(Line(line.text))
        previous = line
    return marked


def run(session: Session, built: Built, given: Path | None) -> int:
    """Run until the program ends or crashes, and leave the user at gdb's prompt."""
    worker = session.pool.worker()
    seat = worker.seat("solution")
    # Piped input is saved first, as gdb would take it for its own commands.
    if not given and (not sys.stdin.isatty() or session.problem.streams.input_file):
        given = worker.file("input", sys.stdin.buffer.read())
    with_input = streams.folder(seat, session.problem, given) if given else None
    folder = with_input or seat.emptied_folder()
    before = signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is the debugger's now
    try:
        done = subprocess.run(_command(built, given), cwd=folder, env=_environment(built))
    finally:
        signal.signal(signal.SIGINT, before)
    return 1 if done.returncode else 0


def _command(built: Built, given: Path | None) -> list[str]:
    program, *words = built.program.command
    command = [toolchain.which("gdb") or "gdb", "-q", "-d", str(built.folder)]
    if given:
        command += [
            "-ex",
            f"set args {host.command_line(words)} < {host.command_line([str(given)])}",
        ]
    return [*command, "-ex", "run", "-ex", "backtrace 12", "--args", program, *words]


def _environment(built: Built) -> dict[str, str]:
    """A sanitizer must abort rather than exit, for gdb to stop at the fault."""
    variables = dict(each.split("=", 1) for each in built.program.environment)
    variables["ASAN_OPTIONS"] += ":abort_on_error=1"
    variables["UBSAN_OPTIONS"] += ":abort_on_error=1"
    return variables
