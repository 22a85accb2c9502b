"""One run of a compiler, or its result from the cache if nothing that went into it has changed."""

from __future__ import annotations

import marshal
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from judge import host
from judge.config import toolchain
from judge.config.recipe import INCLUDE_VARIABLES, tool_in
from judge.errors import JuryError
from judge.execute.launcher import Limits
from judge.execute.pool import Pool
from judge.execute.sandbox import Sandbox
from judge.execute.system import forbids_programs, give_stack
from judge.execute.worker import Program, Worker, environment
from judge.records import NamedTuple
from judge.storage import cache, files
from judge.text.encoding import encode

LIMITS = Limits(cpu=60, memory=4096, output=1024)
PROGRAM = f"program{host.PROGRAM_SUFFIX}"
_BORROWED = ".borrowed"


class Job(NamedTuple):
    texts: Mapping[str, str]  # by file name
    command: Sequence[str]
    family: str
    borrowed: Mapping[str, Path] = {}  # libraries that the compiler may see, by name
    sandbox: Sandbox | None = None
    readable: Sequence[Path] = ()  # in the sandbox, besides those
    stack: float = 0  # MiB, where the program must be given its stack

    @property
    def key(self) -> tuple[object, ...]:
        search = [os.environ.get(name) for name in (*INCLUDE_VARIABLES, "LIBRARY_PATH")]
        lent = sorted(map(str, self.borrowed.values()))
        tools = self.command, _stamps(self.command), search
        return "build", dict(self.texts), lent, tools, bool(self.sandbox), self.stack


class Compiled(NamedTuple):
    folder: Path | None  # None if the compiler refused
    log: str = ""


def laid_out(texts: Mapping[str, str], pool: Pool) -> Path:
    folder = pool.folder()
    for name, text in texts.items():
        (folder / name).write_bytes(encode(text))
    return folder


def lend(borrowed: Mapping[str, Path], folder: Path) -> Path:
    """Make a folder in which these libraries lie, and nothing else of the user's."""
    (folder / _BORROWED).mkdir()
    for name, path in borrowed.items():
        host.link(folder / _BORROWED / name, path)
    return folder / _BORROWED


def cached(key: tuple[object, ...]) -> Compiled | None:
    """Return an earlier result, unless a file that the compiler read has changed since."""
    folder = cache.find(*key)
    if folder is None or forbids_programs(folder):
        return None
    with suppress(OSError, EOFError, ValueError, TypeError):  # the entry is damaged
        log, headers = marshal.loads((folder / ".facts").read_bytes())
        if all(files.stamp(name) == was for name, was in headers.items()):
            return Compiled(folder, log)
    files.remove_tree(folder)
    return None


def compile_and_keep(job: Job, key: tuple[object, ...], pool: Pool, worker: Worker) -> Compiled:
    folder = laid_out(job.texts, pool)
    made = _compile(job, folder, worker)
    if made.folder is None:
        return made
    if job.stack:
        give_stack(folder / PROGRAM, job.stack)
    headers = {name: files.stamp(name) for name in headers_read(folder, job.borrowed)}
    files.remove_tree(folder / _BORROWED)
    if job.sandbox and any(path.is_symlink() for path in folder.rglob("*")):
        return Compiled(None, "the build left a symbolic link")
    (folder / ".facts").write_bytes(marshal.dumps((made.log, headers)))
    if forbids_programs(cache.folder()):
        return made
    return Compiled(cache.keep(folder, *key), made.log)


def _compile(job: Job, folder: Path, worker: Worker) -> Compiled:
    command = [*_with_error_limit(job), *_flags_to_list_headers(job)]
    if job.borrowed and job.family != "python":
        command.append(f"-I{lend(job.borrowed, folder).name}")
    readable = [*job.borrowed.values(), *job.readable]
    cell = job.sandbox.cell(command[:1], readable) if job.sandbox else None
    seat = worker.seat("solution")
    seat.start(Program(tuple(command), environment(bool(cell)), cell), LIMITS, folder=folder)
    run = seat.wait()
    log = start_of(seat.output) + start_of(seat.errors)
    killed = run.exit < 0 or "Killed signal terminated program" in log
    if run.stopped in ("lost", "starved", "asked") or (killed and not run.stopped):
        raise JuryError(f"{command[0]} was killed before it finished; is memory short?", log)
    if run.stopped:
        log += f"the compiler was stopped at its limit of {LIMITS.cpu} s and {LIMITS.memory} MiB"
    if run.exit or run.stopped:
        return Compiled(None, log)
    return Compiled(folder, log)


def _with_error_limit(job: Job) -> list[str]:
    """GCC may report errors without end. Clang stops at 20 by itself, and warns of this flag."""
    command = list(job.command)
    at = tool_in(command, job.family) if job.family in ("c", "cpp") else None
    if at is not None and toolchain.is_gcc(command[at]):
        command.insert(at + 1, "-fmax-errors=20")  # early, so that the user's own flag wins
    return command


def _flags_to_list_headers(job: Job) -> list[str]:
    """Return the flags that make a known compiler write the files that it reads to .headers."""
    if job.family == "python" or tool_in(job.command, job.family) is None:
        return []
    if job.family == "rust":
        return ["--emit=link,dep-info=.headers"]
    return ["-MD", "-MF", ".headers"]


def start_of(path: Path) -> str:
    with open(path, "rb") as file:
        return file.read(1 << 16).decode(errors="replace")


def _stamps(command: Sequence[str]) -> list[tuple[int, ...]]:
    """Stamp each file that a command names: its tools, more sources, libraries to link."""
    paths = [word.removeprefix("@") for word in command if os.path.isabs(word.lstrip("@"))]
    # After a wrapper such as ccache, the second word is the compiler.
    if len(command) > 1 and command[1][:1].isalpha() and (tool := toolchain.which(command[1])):
        paths.append(tool)
    folders = [word[2:] for word in command if word.startswith("-L")]
    folders += filter(None, os.environ.get("LIBRARY_PATH", "").split(os.pathsep))
    linked = [word[2:] for word in command if word.startswith("-l")]
    paths += [f"{at}/lib{name}.{end}" for at in folders for name in linked for end in ("a", "so")]
    return [files.stamp(path) for path in paths if not os.path.isdir(path)]


def headers_read(folder: Path, borrowed: Mapping[str, Path]) -> list[str]:
    """Return the files outside the build and the cache that the compiler says it read."""
    if not (folder / ".headers").is_file():
        return []
    # A backslash escapes only these, and a line break; on Windows it also parts folders.
    text = re.sub(
        r"\\\r?\n", " ", (folder / ".headers").read_bytes().decode(errors="surrogateescape")
    )
    words = re.findall(r"(?:\\[ #]|\S)+", text)
    paths = (re.sub(r"\\([ #])", r"\1", word).replace("$$", "$") for word in words)
    ours = str(cache.folder())
    headers = []
    for path in paths:
        if path.endswith(":") or os.path.normpath(path).startswith(
            ours
        ):  # with a colon, it is a rule's target
            continue
        if path.startswith(_BORROWED):  # what lies there may be a copy, and does not last
            inner = Path(path).parts[1:]
            headers.append(os.path.realpath(Path(borrowed.get(inner[0], folder), *inner[1:])))
        elif os.path.isabs(path):
            headers.append(path)
    return headers
