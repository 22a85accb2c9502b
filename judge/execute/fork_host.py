"""Runs a Python script many times, each time in a fork of an interpreter that has not run it.

Usage: fork_host.py SCRIPT, in the script's own interpreter, which may be older than ours.
A request is a line that holds the repr of: the folder, the files of the three standard streams,
the arguments, and the seconds after which the fork is to end itself.
The reply is a line: the wait status, the CPU seconds, and the peak memory.
"""

from __future__ import annotations

import _signal  # type: ignore[import-not-found]  # `signal` would import more
import gc
import io
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType
    from typing import Any

# Importing these does nothing that a fork could see twice; `random` seeds itself anew in each.
PRELOADED = (
    *("array", "bisect", "collections", "copy", "dataclasses", "decimal", "enum", "fractions"),
    *("functools", "heapq", "itertools", "math", "operator", "random", "re", "string", "typing"),
)
CAN_FREEZE = hasattr(gc, "freeze")  # PyPy cannot, and ends quickly anyway
KIB = 1024 if sys.platform == "darwin" else 1  # of ru_maxrss


def loaded(script: str) -> CodeType:
    """Compile the script, and import those of the usual modules that it is sure to import."""
    with open(script, "rb") as file:
        source = file.read()
    code = compile(source, script, "exec", dont_inherit=True)
    for name in imported(source.decode("latin-1")):
        if name in PRELOADED and not os.path.exists(os.path.join(sys.path[0], f"{name}.py")):
            __import__(name)
    return code


def imported(source: str) -> list[str]:
    """Return the words that stand for modules in the import statements that are not indented."""
    names = []
    for line in source.splitlines():
        words = line.partition("#")[0].partition(";")[0].replace(",", " ").split()
        if line.startswith("import "):
            names += words[1:]
        elif line.startswith("from "):
            names += words[1:2]
    return names


def renew_stream(name: str, number: int, mode: str) -> None:
    """Make a standard stream anew on a file, as it remembers that it could not seek in a pipe."""
    empty = os.open(os.devnull, os.O_RDWR)
    os.dup2(empty, number)
    os.close(empty)
    old = getattr(sys, name)
    buffering = 0 if isinstance(old.buffer, io.FileIO) else -1
    buffer = open(number, f"{mode}b", buffering, closefd=False)  # noqa: SIM115
    getattr(buffer, "raw", buffer).name = old.name  # type: ignore[misc]
    new = io.TextIOWrapper(
        buffer, old.encoding, old.errors, "\n", old.line_buffering, old.write_through
    )
    new.mode = mode  # type: ignore[misc]
    setattr(sys, name, new)
    setattr(sys, f"__{name}__", new)


def next_fork(requests: io.BufferedReader, replies: int) -> list[str]:
    """Serve requests. Only a fork returns, with its streams in place, and gets its arguments."""
    for line in requests:
        folder, streams, arguments, seconds = eval(line)
        child = os.fork()
        if not child:
            requests.close()
            os.close(replies)
            os.setpgid(0, 0)
            _signal.alarm(seconds)
            os.chdir(folder)
            for number, path in enumerate(streams):
                opened = os.open(path, os.O_WRONLY if number else os.O_RDONLY)
                os.dup2(opened, number)
                os.close(opened)
            return list(arguments)
        _, status, used = os.wait4(child, 0)
        if killed_survivors(child):
            break
        cpu = used.ru_utime + used.ru_stime
        os.write(replies, b"%d %f %d\n" % (status, cpu, used.ru_maxrss // KIB))
    os._exit(0)


def killed_survivors(group: int) -> bool:
    try:
        os.killpg(group, _signal.SIGKILL)
    except ProcessLookupError:
        return False
    return True


def is_idle_stream(value: Any) -> bool:
    """Tell one of Python's own streams that has nothing to write out when it is closed."""
    kind = type(value)
    if kind in (io.BytesIO, io.StringIO, io.FileIO, io.BufferedReader):
        return True
    if kind is io.TextIOWrapper:
        return type(value.buffer) is io.BufferedReader
    return io.FileIO in kind.__bases__ and vars(kind).keys().isdisjoint(("__del__", "close"))


def exit_callbacks() -> int:
    return sys.modules["atexit"]._ncallbacks() if "atexit" in sys.modules else 0


def has_work_at_exit(earlier_callbacks: int) -> bool:
    """Tell whether the interpreter's usual end could do anything but flush the standard streams."""
    threading = sys.modules.get("threading")
    young = gc.get_objects()  # made since the freeze
    kinds = {kind for kind in set(map(type, young)) if hasattr(kind, "__del__")}
    return (
        not all(is_idle_stream(each) for each in young if type(each) in kinds)
        or exit_callbacks() != earlier_callbacks
        or (threading is not None and threading.active_count() > 1)
        or "ctypes" in sys.modules  # C's own streams may hold output
        or any(getattr(stream, "closed", True) for stream in (sys.stdout, sys.stderr))
        or sys.stdout is not sys.__stdout__
    )


def main() -> None:
    script = sys.argv[1]
    sys.path[0] = os.path.dirname(os.path.realpath(script))
    requests, replies = os.fdopen(os.dup(0), "rb"), os.dup(1)
    renew_stream("stdin", 0, "r")
    renew_stream("stdout", 1, "w")
    code = loaded(script)
    callbacks = exit_callbacks() if CAN_FREEZE else 0  # those of installed packages
    if CAN_FREEZE:
        gc.freeze()  # or each fork would copy every page that the collector visits
    sys.argv = [script, *next_fork(requests, replies)]
    program = type(sys)("__main__")
    program.__file__ = script
    program.__loader__ = type(__loader__)("__main__", script)  # type: ignore[name-defined]
    vars(program).update(__builtins__=sys.modules["builtins"], __annotations__={})
    host, sys.modules["__main__"] = sys.modules["__main__"], program  # noqa: F841 (keeps us alive)
    try:
        exec(code, vars(program))
        if CAN_FREEZE and not has_work_at_exit(callbacks):
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(0)  # freeing every object would take longer than all the rest of a short run
    finally:
        if CAN_FREEZE:
            gc.unfreeze()  # so that the interpreter ends as usual


if __name__ == "__main__":
    main()
