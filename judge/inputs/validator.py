"""A problem's own program that says whether an input is legal."""

from __future__ import annotations

import json

from judge.errors import JuryError, UserError
from judge.execute.launcher import Limits
from judge.execute.worker import Worker
from judge.grade import excerpt
from judge.grade.jury import BuildRequest, Jury
from judge.grade.programs import Built
from judge.inputs import formats
from judge.inputs.language import named_values
from judge.inputs.language.description import Description
from judge.inputs.language.model import IllegalError
from judge.problem.value_validator import takes_values


def requests(jury: Jury) -> list[BuildRequest]:
    path = jury.problem.programs.validator
    return [BuildRequest(path, optimised=False)] if path else []


class Validator:
    def __init__(self, jury: Jury, limits: Limits) -> None:
        """Raises JuryError if it refuses every sample, as it would then refuse all else."""
        self.limits = limits
        self.accepting = 42 if jury.problem.checking.protocol == "kattis" else 0  # its exit status
        self.flag_choices = jury.problem.programs.validator_flags or ((),)
        self.built: Built | None = None
        self.described: Description | None = None  # reads the input for one that takes values
        for request in requests(jury):
            self.built = jury.program(request)
            if takes_values(request.path):
                self.accepting = 0
                self.described = formats.written(jury.problem)
                if self.described is None:
                    raise UserError(
                        f"{self.built.submission.shown} takes its values from {formats.FILE}; "
                        "judge format --save starts one"
                    )
            self._try_samples(jury, self.built.submission.shown)

    def _try_samples(self, jury: Jury, name: str) -> None:
        refusals = []
        for sample, text in formats.samples_of(jury.problem).items():
            fault = self.fault(jury.builder.pool.worker(), text)
            if not fault:
                return
            refusals.append(f"{name} refuses {sample} ({fault})")
        if refusals:
            mend = "mend its rule" if self.described else f"it must exit with {self.accepting}"
            raise JuryError(f"{refusals[0]}; {mend}")

    def fault(self, worker: Worker, text: bytes) -> str:
        """Return why an input is illegal; nothing if it is legal, or there is no validator."""
        if self.described:
            try:
                text = json.dumps(named_values.of_each_test(self.described.read(text))).encode()
            except IllegalError as error:
                return error.cause
        for flags in self.flag_choices:  # it is legal if any one set of flags accepts it
            fault = self._fault_under(flags, worker, text)
            if not fault:
                break
        return fault

    def _fault_under(self, flags: tuple[str, ...], worker: Worker, text: bytes) -> str:
        if not self.built:
            return ""
        seat = worker.seat("jury")
        given = worker.file("candidate", text)
        afresh = self.accepting != 0
        run = seat.run(self.built.program, self.limits, flags, stdin=given, afresh=afresh)
        if run.stopped or (self.described and run.exit not in (0, 1)):  # its rule has crashed
            raise self.built.failure(run, seat, self.limits)
        if run.exit == self.accepting:
            return ""
        said = (self.built.errors(seat) or excerpt.ends(seat.output)).strip().splitlines()
        return said[-1][:200] if said else f"exit status {run.exit}"
