"""Runs a problem's Python program so that an uncaught exception cannot pass for a verdict.

Python exits with 1 after one, which in the testlib protocol means "wrong answer".
Usage: jury_host.py PROBLEM_FOLDER SCRIPT ARGUMENTS...
"""

import os
import sys

CRASH = 70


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
    try:
        with open(arguments[0], "rb") as file:
            code = compile(file.read(), arguments[0], "exec")
        exec(code, vars(program))
    except Exception as error:
        trace = error.__traceback__ and error.__traceback__.tb_next
        sys.excepthook(type(error), error.with_traceback(trace), trace)
        sys.exit(CRASH)


if __name__ == "__main__":
    main()
