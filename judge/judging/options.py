"""What the user asks of one run, beyond the problem's own terms."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from judge.errors import UserError, shown, unknown
from judge.problem.model import Case, Comparison, Problem
from judge.records import NamedTuple


class Options(NamedTuple):
    language: str | None = None
    site: str | None = None
    variables: Mapping[str, object] = {}
    defines: tuple[str, ...] = ()
    short: bool = False
    time_limit: float | None = None
    memory_limit: float | None = None
    debug: bool = False
    sandbox: bool = False
    compare: str | None = None
    tolerance: float | None = None
    ignore_case: bool = False
    several_answers: bool = False

    @property
    def changes_comparison(self) -> bool:
        return bool(self.compare) or self.tolerance is not None or self.ignore_case

    def applied(self, rule: Comparison) -> Comparison:
        """Return a comparison with what these options change in it."""
        if self.compare:
            rule = rule._replace(mode=self.compare)
        if self.ignore_case:
            rule = rule._replace(ignore_case=True)
        if self.tolerance is not None:
            rule = rule._replace(absolute=self.tolerance, relative=self.tolerance)
        return rule


def choose_cases(problem: Problem, names: Sequence[str] = ()) -> list[Case]:
    """Return the cases with these names or patterns; all of them by default."""
    if not problem.cases:
        mend = "add one with judge add"
        if problem.checking.interactor:
            mend = "give the interactor an input with judge add, or play its part with judge run"
        elif problem.takes_our_keys:
            mend += ", in problem.yaml, or as cases/NAME.in and cases/NAME.out"
        raise UserError(f"{shown(problem.folder)}: no cases; {mend}")
    if not names:
        return list(problem.cases)
    from fnmatch import fnmatchcase

    known = [case.name for case in problem.cases]
    chosen: set[str] = set()
    for name in names:
        found = [name] if name in known else [each for each in known if fnmatchcase(each, name)]
        if not found:
            raise UserError(unknown("case", name, known))
        chosen.update(found)
    return [case for case in problem.cases if case.name in chosen]
