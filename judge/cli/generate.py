"""judge generate"""

from __future__ import annotations

import os
from argparse import ArgumentParser, Namespace
from contextlib import ExitStack

from judge.cli import output, running
from judge.cli.selection import select
from judge.errors import JuryError
from judge.execute.build import Builder
from judge.execute.pool import Pool
from judge.grade.jury import Jury
from judge.inputs import formats
from judge.inputs.generate import largest
from judge.inputs.sources import InputSource
from judge.inputs.validator import Validator
from judge.report.text import warn
from judge.waiting import Wait

_TRIES = 200  # for an input from a format that the validator takes


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("problem", metavar="PROBLEM", nargs="?", help="an id or a folder")
    parser.add_argument("--seed", metavar="S", type=int, help="the same seed gives the same input")
    parser.add_argument("--large", action="store_true", help="one of the largest that are legal")
    parser.add_argument("--sandbox", action="store_true", help="isolate every program")


def run(arguments: Namespace) -> int:
    selection = select([arguments.problem], None, solved=False)
    problem = selection.required_problem()
    space = selection.workspace
    seed = int.from_bytes(os.urandom(3)) if arguments.seed is None else arguments.seed
    for warning in formats.warnings(problem):
        warn(warning)
    if arguments.large:
        described = formats.with_bounds(problem)
        if origin := formats.origin(described):
            warn(origin, label="note")
        with Wait("drawing the largest input"):
            drawn = largest.draw(described, seed, largest.shapes(described)[0], largest.AMPLE)
        assert drawn  # the first shape has no pattern
        if not drawn.is_full:
            warn(f"{largest.BEYOND}; this input has {largest.spelt(drawn.extent)}", label="note")
        text = drawn.text
    else:
        with Wait("drawing an input"), Pool(1) as pool, ExitStack() as stack:
            jury = running.open_jury(problem, space, Builder(pool), arguments.sandbox)
            text = _drawn(jury, seed, stack)
    output.show(text.decode(errors="surrogateescape"))
    return 0


def _drawn(jury: Jury, seed: int, stack: ExitStack) -> bytes:
    source = InputSource(jury, running.JURY_LIMITS)
    worker = jury.builder.pool.worker()
    source.start(stack)
    if not source.described:
        return source.draw(worker, seed).text
    if origin := formats.origin(source.described):
        warn(origin, label="note")
    validator = Validator(jury, running.JURY_LIMITS)
    for attempt in range(_TRIES):
        text = source.draw(worker, seed + (attempt << 32)).text
        if not (fault := validator.fault(worker, text)):
            return text
    if source.is_guess:
        raise JuryError(
            f"the validator refuses every guessed input ({fault}); write {formats.FILE}"
        )
    raise JuryError(f"the validator refuses every input from {formats.FILE} ({fault})")
