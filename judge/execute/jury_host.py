"""Runs a problem's Python program so that an uncaught exception cannot pass for a verdict.

Python exits with 1 after one, which in the testlib protocol means "wrong answer".
Usage: jury_host.py PROBLEM_FOLDER SCRIPT ARGUMENTS...
"""

import io
import os
import sys

TYPE_CHECKING = False  # importing typing would cost every case 5 ms
if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

CRASH, CRASH_AT_END_OF_INPUT = 70, 71


class Input(io.FileIO):
    """Standard input, which remembers whether it ran out."""

    ended = False

    def readinto(self, buffer: "WriteableBuffer") -> int:
        size = super().readinto(buffer) or 0
        self.ended = not size
        return size


def main() -> None:
    _, folder, *arguments = sys.argv
    sys.argv = arguments
    here = os.path.dirname(os.path.abspath(__file__))
    sys.path[:1] = [folder]
    # Only `bezout` is made importable: our other packages may be for another interpreter.
    helper = type(sys)("bezout")
    helper.__path__ = [os.path.join(here, os.pardir, os.pardir, "bezout")]
    sys.modules["bezout"] = helper
    program = type(sys)("__main__")
    program.__file__ = arguments[0]
    host, sys.modules["__main__"] = sys.modules["__main__"], program  # noqa: F841 (keeps us alive)
    given = Input(0, closefd=False)
    sys.stdin = io.TextIOWrapper(io.BufferedReader(given), "utf-8", "surrogateescape")
    try:
        with open(arguments[0], "rb") as file:
            code = compile(file.read(), arguments[0], "exec")
        exec(code, vars(program))
    except Exception as error:
        trace = error.__traceback__ and error.__traceback__.tb_next
        sys.excepthook(type(error), error.with_traceback(trace), trace)
        sys.exit(CRASH_AT_END_OF_INPUT if given.ended else CRASH)


if __name__ == "__main__":
    main()
