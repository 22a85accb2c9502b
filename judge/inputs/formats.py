"""A problem's format: the one in its folder, or its statement's, or a guess from its samples."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from judge.errors import UserError, shown
from judge.inputs import trusted
from judge.inputs.guess import guess
from judge.inputs.language import grammar
from judge.inputs.language.description import UNREAD, Description
from judge.inputs.language.model import FormatError
from judge.problem.model import Content, Problem
from judge.records import NamedTuple
from judge.text.encoding import encode, read_text
from judge.waiting import Wait

if TYPE_CHECKING:
    from judge.inputs.statement.drafting import Draft
    from judge.inputs.statement.page import Page

FILE = "format.txt"
GUESSED = "the format is a guess from the samples, so its inputs may be illegal"
_LARGEST = 1 << 16  # bytes of format.txt


class Drafted(NamedTuple):
    """A format that was read from a statement, with no command."""

    text: str
    described: Description


def file_of(problem: Problem) -> Path | None:
    return next((folder / FILE for folder in problem.folders if (folder / FILE).is_file()), None)


def text_of(given: Content) -> bytes:
    """Return a case's input in UTF-8, however its file was saved."""
    if isinstance(given, bytes):
        return given
    return read_text(Path(given), any_bytes=True).encode(errors="surrogateescape")


def samples_of(problem: Problem) -> dict[str, bytes]:
    return {case.name: text_of(case.input) for case in trusted.samples(problem)}


def written(problem: Problem) -> Description | None:
    if not (path := file_of(problem)):
        return None
    if path.stat().st_size > _LARGEST:
        raise FormatError(shown(path), 0, f"a format may have {_LARGEST >> 10} KiB")
    text = read_text(path)
    form = grammar.parse(text, shown(path))
    with Wait(f"reading the samples by {FILE}"):
        return Description(form, samples_of(problem), unread=unread_in(text))


def warnings(problem: Problem) -> list[str]:
    """Return what format.txt may mean otherwise than it is read. A broken one has none."""
    try:
        found = written(problem)
    except FormatError:
        return []
    return found.plan.warnings if found else []


def unread_in(text: str) -> list[str]:
    """Return the statement's sentences that a format's text marks as not understood."""
    lines = (line.strip() for line in text.splitlines())
    return [line.removeprefix(UNREAD).strip() for line in lines if line.startswith(UNREAD)]


def is_another_problems(page: Page, problem: Problem) -> bool:
    """Whether both have samples, and share none."""
    known = [text_of(case.input).split() for case in problem.cases if case.sample]
    brought = [encode(sample.input).split() for sample in page.samples]
    return bool(known and brought) and not any(words in known for words in brought)


def draft_of(page: Page, problem: Problem) -> Draft:
    """Draft format.txt, with the repairs to the statement's text as comments above it."""
    return _draft(page, tuple(samples_of(problem).items()))


@lru_cache(maxsize=4)  # one command may ask for the format at each of its steps
def _draft(page: Page, samples: tuple[tuple[str, bytes], ...]) -> Draft:
    from judge.inputs.statement.drafting import draft

    with Wait("reading the statement"):
        found = draft(page, dict(samples))
    if not found.format:
        return found
    repairs = "".join(f"# {repair}\n" for repair in page.repairs)
    return found._replace(format=repairs + found.format)


def drafted(problem: Problem) -> Drafted | None:
    """Return the format of the first statement that the problem holds and that gives one."""
    from judge.problem import statements

    for path in statements.files_of(problem):
        from judge.inputs.statement import sources

        with suppress(UserError, OSError):
            page = sources.read_file(path)
            is_its_own = page.input and not is_another_problems(page, problem)
            if is_its_own and (found := draft_of(page, problem)).format:
                form = grammar.parse(found.format, f"the format read from {shown(path)}")
                samples = samples_of(problem)
                read = Description(form, samples, unread=found.unread, statement=shown(path))
                return Drafted(found.format, read)
    return None


def stated(problem: Problem) -> Description | None:
    """Return format.txt, or else the statement's format: beside a generator, only a whole one."""
    if found := written(problem):
        return found
    read = drafted(problem)
    if read and (read.described.is_whole or not has_generator(problem)):
        return read.described
    return None


def origin(described: Description | None) -> str:
    """Say where a format comes from, unless that is format.txt."""
    if described is None:
        return ""
    if described.guessed:
        return GUESSED
    if not described.statement:
        return ""
    doubt = ", though not all of it, so its inputs may be illegal" if described.unread else ""
    return f"the format is read from {described.statement}{doubt}"


def has_generator(problem: Problem) -> bool:
    patterns = ("generator.*", "gen.*")
    has_own = any(any(folder.glob(each)) for folder in problem.folders for each in patterns)
    return has_own or bool(problem.programs.generators)


def described(problem: Problem, more: Mapping[str, bytes] | None = None) -> Description:
    """`more` are further legal inputs for a guess to go by. Raises NoGuessError."""
    known = written(problem) if has_generator(problem) else stated(problem)
    if known:
        return known
    with Wait("guessing the format"):
        return guess.guess({**samples_of(problem), **(more or {})})


def with_bounds(problem: Problem) -> Description:
    """Return a format that says how large the input can be, or ask for one."""
    found = stated(problem)
    if found is None:
        raise guess.NoGuessError(
            f"--large needs the statement's bounds, which samples cannot show: write {FILE} for "
            f"{problem.id} (judge statement or judge format --save starts it), and put in bounds "
            "such as n <= 2*10^5"
        )
    if lacking := found.unbounded():
        names = ", ".join(dict.fromkeys(map(str, lacking)))
        mend = f"add the statement's, such as: {lacking[0]} <= 2*10^5"
        found.plan.fail(lacking[0].line, f"--large needs an upper bound for {names}", mend)
    return found
