"""Where fresh inputs come from: a generator, else the format, else a guess."""

from __future__ import annotations

import re
import time
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from judge.errors import JuryError, shown
from judge.execute.launcher import Limits
from judge.execute.worker import Worker
from judge.grade.jury import BuildRequest, Jury
from judge.inputs import formats
from judge.inputs.generate import drawing, styles
from judge.inputs.generator import Choice, Draw, Generators
from judge.inputs.guess import guess
from judge.inputs.language.description import Description
from judge.inputs.made_cases import HOST
from judge.problem import locate
from judge.text.encoding import read_text

_REPLAY_SECONDS = 2  # choices that no seed would give may send a generator round for ever
_REPEATS = 20  # draws from one seed; enough to notice even one bit of randomness from elsewhere
_REPEAT_SECONDS = 0.3
_MOST_EMPTY = 10  # inputs in a row
# It is defined with a parameter, or assigned, or imported.
_OFFERS_GENERATE = r"(?m)^(def generate\(\s*\w|generate\s*[:=]|from \S+ import .*\bgenerate\b)"


def is_hosted(path: Path) -> bool:
    """Tell a generator that offers `generate(rng)` from one that prints its input."""
    if ".py" not in path.suffixes:
        return False
    text = read_text(path, any_bytes=True)
    if not re.search(r"\b(argv|print|stdout)\b", text):
        return True  # it cannot be printing
    if not re.search(_OFFERS_GENERATE, text):
        return False
    if re.search(r"def generate\(\s*rng", text):
        return True
    runs_itself = re.search(r"(?m)^if __name__|^generate\(", text)
    return not runs_itself


def generators(jury: Jury) -> list[BuildRequest]:
    """Return the problem's own generator; with none, and with no format.txt, an archive's."""
    problem = jury.problem
    for stem in ("generator", "gen"):
        if path := locate.own_program(stem, problem, jury.workspace):
            return [BuildRequest(path, HOST if is_hosted(path) else None)]
    if formats.file_of(problem):
        return []
    return [BuildRequest(path, optimised=False) for path in problem.programs.generators]


class InputSource:
    """Making one settles where inputs come from; `start` then builds what that takes."""

    def __init__(self, jury: Jury, limits: Limits) -> None:
        self.jury = jury
        self.limits = limits
        self.requests = generators(jury)
        self.described: Description | None = None
        self.hosts: Generators | None = None
        if not self.requests:
            try:
                self.described = formats.described(jury.problem)
            except guess.NoGuessError as error:
                mend = f"write {formats.FILE}, or generator.py with generate(rng) -> str"
                raise guess.NoGuessError(f"{shown(jury.problem.folder)}: {error}; {mend}") from None

    @property
    def is_guess(self) -> bool:
        return self.described is not None and self.described.guessed

    @property
    def vouches(self) -> bool:
        """Whether its inputs count as legal, as a generator's and a whole format's do."""
        return self.described is None or self.described.is_whole

    @property
    def name(self) -> str:
        if self.described:
            return self.described.plan.format.place
        if len(self.requests) == 1:
            return shown(self.requests[0].path)
        return "the problem's generators"

    def start(self, stack: ExitStack) -> None:
        self.programs = list(map(self.jury.program, self.requests))
        if self.requests and self.requests[0].host:
            self.hosts = stack.enter_context(Generators(self.programs[0]))

    def level(self, seed: int) -> int | None:
        """Inputs of one level are about as hard for a brute force. A generator's have none."""
        return styles.level_of(seed) if self.described else None

    def draw(
        self,
        worker: Worker,
        seed: int,
        record: bool = False,
        script: Sequence[Choice] | None = None,
    ) -> Draw:
        if self.described:
            return Draw(drawing.draw(self.described, seed).text())
        drawn = self._generated(worker, seed, record, script)
        if script is None and not drawn.text.strip():
            self._require_output(worker, seed)
        return drawn

    def _require_output(self, worker: Worker, seed: int) -> None:
        """An empty input may be legal, but a generator that gives nothing else is at fault."""
        step = len(self.programs)  # the same program gets each of the seeds
        others = range(seed + step, seed + step * _MOST_EMPTY, step)
        if any(self._generated(worker, other).text.strip() for other in others):
            return
        name = shown(self.requests[seed % step].path)
        if self.hosts:
            raise JuryError(f"{name} returned nothing; generate(rng) must return the input")
        raise JuryError(f"{name} printed nothing; it must print the input to standard output")

    def _generated(
        self,
        worker: Worker,
        seed: int,
        record: bool = False,
        script: Sequence[Choice] | None = None,
    ) -> Draw:
        if self.hosts:
            seconds = self.limits.guard if script is None else _REPLAY_SECONDS
            return self.hosts.of(worker).draw(
                "generate", seed, seconds, record=record, script=script
            )
        program = self.programs[seed % len(self.programs)]
        with worker.forking():
            return Draw(program.output(worker, self.limits, str(seed)).read_bytes())

    def repeats(self, worker: Worker, seed: int, text: bytes) -> bool:
        """Tell whether a seed gives this input every time. A slow generator is asked only once."""
        deadline = time.monotonic() + _REPEAT_SECONDS
        for _ in range(_REPEATS):
            if self.draw(worker, seed).text != text:
                return False
            if time.monotonic() > deadline:
                break
        return True
