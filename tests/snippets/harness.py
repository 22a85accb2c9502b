"""Run routines on the same cases in every form that the kit is used in.

A test module lists its routines and calls `check` once for each of TARGETS. That writes one driver
program for all of them, which reads a call from each line and prints its result as JSON.
"""

import json
from dataclasses import dataclass
from pathlib import Path

from tests.snippets.commands import run
from tests.snippets.targets import CPP_TARGETS, PYTHON_TARGETS, cpp_command, header, python_command
from tests.snippets.vectors import LIMIT

TARGETS = [*PYTHON_TARGETS, *CPP_TARGETS]


@dataclass(frozen=True)
class Routine:
    """A routine of the kit, and its cases as pairs (arguments, expected).

    An argument is an integer or a list of them. Where many results are right, `expected` is a
    function that says whether a result is. C++ skips the cases that do not fit 64 bits.
    """

    name: str
    cases: list
    fields: str = ""  # of the C++ result struct, as "x y ok"; a false `ok` reads as None
    python: str = ""  # the expression to evaluate on a0, a1, ..., if it is not name(a0, a1, ...)
    cpp: str = ""
    only: str = ""  # "python" or "cpp", for cases that the other language does not have


def answered(oracle, vectors):
    """Pair each tuple of arguments with what the oracle makes of it."""
    return [(arguments, oracle(*arguments)) for arguments in vectors]


def check(routines, target, folder):
    """Fail, naming the first wrong call of each routine, unless the target gets all cases right."""
    language = "cpp" if target in CPP_TARGETS else "python"
    routines = [routine for routine in routines if routine.only in ("", language)]
    calls = [
        (index, arguments, expected)
        for index, routine in enumerate(routines)
        for arguments, expected in routine.cases
        if language == "python" or _fits((arguments, expected))
    ]
    assert len({index for index, _, _ in calls}) == len(routines), "a routine has no case to run"
    if language == "cpp":
        command = cpp_command(_cpp_driver(routines), target, folder)
        lines = (f"{index} {_tokens(arguments)}\n" for index, arguments, _ in calls)
    else:
        command = python_command(_python_driver(routines), target, folder)
        lines = (json.dumps([index, arguments]) + "\n" for index, arguments, _ in calls)
    output = run(command, "".join(lines)).splitlines()
    wrong = {}
    for (index, arguments, expected), line in zip(calls, output, strict=True):
        if not (expected(json.loads(line)) if callable(expected) else line == _json(expected)):
            call = f"{routines[index].name}{arguments}"
            wrong.setdefault(index, f"{call} gave {line}, expected {expected}")
    assert not wrong, "\n".join(wrong.values())


_json = json.JSONEncoder(separators=(",", ":")).encode


def _fits(value):
    if isinstance(value, list | tuple):
        return all(map(_fits, value))
    return not isinstance(value, int) or abs(value) <= LIMIT


def _tokens(arguments):
    return " ".join(
        str(value) if isinstance(value, int) else " ".join(map(str, [len(value), *value]))
        for value in arguments
    )


def _parameters(routine):
    return ", ".join(f"a{i}" for i in range(len(routine.cases[0][0])))


def _python_driver(routines):
    names = ", ".join(sorted({routine.name for routine in routines}))
    calls = "".join(
        f"    lambda {_parameters(r)}: {r.python or f'{r.name}({_parameters(r)})'},\n"
        for r in routines
    )
    return f"""\
import json
import sys

from snippets import {names}

calls = [
{calls}]
encode = json.JSONEncoder(separators=(",", ":")).encode
for line in sys.stdin:
    index, arguments = json.loads(line)
    print(encode(calls[index](*arguments)))
"""


def _cpp_driver(routines):
    includes = "".join(f'#include "{header(routine.name)}"\n' for routine in routines)
    branches = "".join(_cpp_branch(index, routine) for index, routine in enumerate(routines))
    wire = Path(__file__).with_name("wire.hpp").read_text()
    return f"""\
{includes}
{wire}
int main() {{
    for (long long index; std::scanf("%lld", &index) == 1; std::puts("")) {{
{branches}    }}
}}
"""


def _cpp_branch(index, routine):
    steps = [
        f"auto a{i} = wire::{'number' if isinstance(value, int) else 'numbers'}();"
        for i, value in enumerate(routine.cases[0][0])
    ]
    steps.append(f"auto r = {routine.cpp or f'{routine.name}({_parameters(routine)})'};")
    fields = routine.fields.split()
    if "ok" in fields:
        fields.remove("ok")
        steps.append('if (!r.ok) { std::printf("null"); continue; }')
    members = ", ".join(f"r.{field}" for field in fields)
    steps.append(f"wire::show({f'std::vector<long long>{{{members}}}' if fields else 'r'});")
    return f"        if (index == {index}) {{ {' '.join(steps)} }}\n"
