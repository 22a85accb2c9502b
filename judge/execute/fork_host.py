"""Runs a Python script many times, each time in a fork of an interpreter that has not run it.

Usage: fork_host.py SCRIPT, in the script's own interpreter, which may be older than ours.
A request is a line that holds the repr of: the folder, the files of the three standard streams,
and the arguments. The reply is a line: the wait status, the CPU seconds, and the peak memory.
"""

from __future__ import annotations

import gc
import io
import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from types import CodeType

# Importing these does nothing that a fork could see twice; `random` seeds itself anew in each.
PRELOADED = (
    *("array", "bisect", "collections", "copy", "dataclasses", "decimal", "enum", "fractions"),
    *("functools", "heapq", "itertools", "math", "operator", "random", "re", "string", "typing"),
)
ACTING_AT_EXIT = {"atexit", "ctypes", "threading"}  # modules
CAN_FREEZE = hasattr(gc, "freeze")  # PyPy cannot, and ends quickly anyway
KIB = 1024 if sys.platform == "darwin" else 1  # of ru_maxrss


def loaded(script: str) -> CodeType:
    """Compile the script, and import those of the usual modules that it names."""
    with open(script, "rb") as file:
        code = compile(file.read(), script, "exec", dont_inherit=True)
    for name in code.co_names:
        if name in PRELOADED and not os.path.exists(os.path.join(sys.path[0], f"{name}.py")):
            __import__(name)
    return code


def next_fork() -> list[str]:
    """Serve requests. Only a fork returns, with its streams in place, and gets its arguments."""
    requests = os.fdopen(os.dup(0), "rb")
    for line in requests:
        folder, streams, arguments = eval(line)
        child = os.fork()
        if not child:
            requests.close()
            os.setpgid(0, 0)
            os.chdir(folder)
            for number, path in enumerate(streams):
                opened = os.open(path, os.O_WRONLY if number else os.O_RDONLY)
                os.dup2(opened, number)
                os.close(opened)
            return list(arguments)
        _, status, used = os.wait4(child, 0)
        if has_survivors(child):
            break  # the launcher ends them with us
        os.write(1, b"%d %f %d\n" % (status, used.ru_utime + used.ru_stime, used.ru_maxrss // KIB))
    os._exit(0)


def has_survivors(group: int) -> bool:
    try:
        os.killpg(group, 0)
    except ProcessLookupError:
        return False
    return True


def has_work_at_exit() -> bool:
    """Tell whether the interpreter's usual end could do anything but flush the standard streams."""
    kinds = set(map(type, gc.get_objects())) - {io.BytesIO, io.StringIO}  # made since the freeze
    return (
        any(hasattr(kind, "__del__") for kind in kinds)
        or not ACTING_AT_EXIT.isdisjoint(sys.modules)
        or any(getattr(stream, "closed", True) for stream in (sys.stdout, sys.stderr))
        or sys.stdout is not sys.__stdout__
    )


def main() -> None:
    script = sys.argv[1]
    sys.path[0] = os.path.dirname(os.path.realpath(script))
    code = loaded(script)
    if CAN_FREEZE:
        gc.freeze()  # or each fork would copy every page that the collector visits
    sys.argv = [script, *next_fork()]
    program = type(sys)("__main__")
    program.__file__ = script
    program.__loader__ = type(__loader__)("__main__", script)  # type: ignore[name-defined]
    vars(program).update(__builtins__=sys.modules["builtins"], __annotations__={})
    host, sys.modules["__main__"] = sys.modules["__main__"], program  # noqa: F841 (keeps us alive)
    try:
        exec(code, vars(program))
        if CAN_FREEZE and not has_work_at_exit():
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(0)  # freeing every object would take longer than all the rest of a short run
    finally:
        if CAN_FREEZE:
            gc.unfreeze()  # so that the interpreter ends as usual


if __name__ == "__main__":
    main()
