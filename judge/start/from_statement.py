"""Gives a problem what its statement says: the text, the format, the samples and the terms."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from judge.config.workspace import Workspace
from judge.errors import UserError, shown
from judge.inputs import formats, trusted
from judge.inputs.statement.drafting import Draft
from judge.inputs.statement.page import Page, Sample
from judge.inputs.statement.sources.terms import Terms, terms_of
from judge.inputs.statement.sources.writing import as_markdown
from judge.problem import locate, saving
from judge.problem.model import Case, Problem
from judge.records import NamedTuple
from judge.start import problems
from judge.start.keys import listed, put
from judge.storage import cache, files
from judge.text import document
from judge.text.encoding import encode, read_text

_STATEMENT = "statement.md"


class Outcome(NamedTuple):
    problem: Problem  # as it is now
    terms: Terms
    draft: Draft
    written: problems.Written
    notes: tuple[str, ...]  # on what was left as the user has it


def apply(
    page: Page, source: Path | None, problem: Problem, workspace: Workspace, force: bool
) -> Outcome:
    """`source` is the page's file. Without `force`, nothing that the user wrote is replaced."""
    terms = terms_of(page)
    if terms.interactive:
        page = page._replace(samples=())  # they are dialogues
    if not force and formats.is_another_problems(page, problem):
        raise UserError(
            f"none of this statement's samples is among those of {problem.id}, so it seems to be "
            "another problem's; pass --force if it is not"
        )
    update = _Update(problem, workspace, force)
    if force or not update.is_statement(source):
        update.write(_STATEMENT, as_markdown(page))
    update.add_samples(page)
    update.set_keys(_keys(page, terms, problem))
    problem = update.problem_now()
    draft = Draft("", ()) if terms.interactive else formats.draft_of(page, problem)
    if draft.format:
        update.write(formats.FILE, draft.format)
    return Outcome(problem, terms, draft, update.written, tuple(update.notes))


def _keys(page: Page, terms: Terms, problem: Problem) -> dict[str, object]:
    """Return the keys of problem.yaml in which the statement and the problem differ."""
    limits, checking = problem.limits, problem.checking
    keys: dict[str, object] = {}
    if page.title and problem.title in ("", problem.id):
        keys["title"] = page.title
    for key, said, present in (
        ("time_limit", page.time_limit, limits.time),
        ("memory_limit", page.memory_limit, limits.memory),
    ):
        if said and said != present:
            keys[key] = int(said) if said == int(said) else said
    for key, name, known in (
        ("input_file", page.input_file, problem.streams.input_file),
        ("output_file", page.output_file, problem.streams.output_file),
    ):
        if name and name != known:
            keys[key] = name
    if checking.checker or checking.interactor:
        return keys
    comparison = checking.comparison
    if terms.tolerance and terms.tolerance not in (comparison.absolute, comparison.relative):
        keys["tolerance"] = terms.tolerance
    if terms.ignore_case not in (None, comparison.ignore_case):
        keys["ignore_case"] = terms.ignore_case
    if terms.several_answers and not checking.several_answers:
        keys["several_answers"] = True
    if terms.interactive and not problem.refusal:
        keys["interactive"] = True
    return keys


def _note_as_ours(path: Path, content: bytes) -> None:
    cache.noted("statement", str(path.resolve()), content, add=True)


class _Update:
    def __init__(self, problem: Problem, workspace: Workspace, force: bool) -> None:
        self.written: problems.Written = []
        self.notes: list[str] = []
        self._problem = problem
        self._workspace = workspace
        self._force = force
        self._folder = locate.writable_folder(problem, workspace)

    def problem_now(self) -> Problem:
        if self._problem.layout == "cph" or not self._problem.folder.is_dir():
            return self._problem  # it is not read from its folder
        return locate.read(self._problem.folder, self._workspace, self._problem.id)

    def is_statement(self, path: Path | None) -> bool:
        return path is not None and path.resolve() == (self._folder / _STATEMENT).resolve()

    def write(self, name: str, text: str) -> None:
        path = self._folder / name
        content = encode(text)
        old = path.read_bytes() if path.is_file() else b""
        is_kept = old not in (b"", content) and not self._force and not self._is_ours(name, old)
        if is_kept:
            self.notes.append(f"{shown(path)} is yours, so it is kept; --force replaces it")
        else:
            files.write(path, content, replace=True)
            _note_as_ours(path, content)
        self.written.append((path, not is_kept))

    def _is_ours(self, name: str, content: bytes) -> bool:
        """Tell a file that this command wrote, or a copy of the extended problem's."""
        base = self._problem.base
        if base and (base / name).is_file() and (base / name).read_bytes() == content:
            return True
        return cache.noted("statement", str((self._folder / name).resolve()), content, add=False)

    def add_samples(self, page: Page) -> None:
        problem = self._problem
        if problem.layout != "native" and any(case.sample for case in problem.cases):
            return
        cases = trusted.samples(problem)
        known = {tuple(formats.text_of(case.input).split()): case for case in cases}
        taken = {case.name for case in problem.cases}
        names = (f"sample-{number}" for number in count(1))
        free = (name for name in names if name not in taken and not self._has_files(name))
        inputs = [tuple(encode(sample.input).split()) for sample in page.samples]
        for sample, words in zip(page.samples, inputs, strict=True):
            if words not in known:
                self._add_sample(next(free), sample)
            elif inputs.count(words) == 1:  # a statement may show two answers to one input
                self._correct_answer(known[words], sample.output)
        for words, case in known.items():
            if case.sample and inputs and words not in inputs:
                self.notes.append(f"the statement has no sample like {case.name}, which is kept")

    def _add_sample(self, name: str, sample: Sample) -> None:
        answer = encode(sample.output) or None
        path = saving.save(self._problem, self._workspace, name, encode(sample.input), answer)
        if answer:
            _note_as_ours(path.with_suffix(self._problem.storage.answer_suffix), answer)
        self.written.append((path, True))

    def _correct_answer(self, case: Case, answer: str) -> None:
        if case.answer is None or not answer:
            return
        if formats.text_of(case.answer).split() == encode(answer).split():
            return
        folder = self._folder.resolve()
        if isinstance(case.answer, str) and Path(case.answer).resolve().is_relative_to(folder):
            self.write(str(Path(case.answer).resolve().relative_to(folder)), answer)
        else:
            self.notes.append(f"the statement has another answer to {case.name}; the case is kept")

    def _has_files(self, case: str) -> bool:
        path = saving.input_file(self._problem, self._workspace, case)
        return any(path.parent.glob(f"{case}.*"))

    def set_keys(self, keys: dict[str, object]) -> None:
        if not self._problem.takes_our_keys:
            keys.pop("title", None)
            self._leave(keys, f"{self._problem.id} keeps its own settings")
            return
        path = self._folder / "problem.yaml"
        text = read_text(path) if path.is_file() else ""
        if text and not self._force and not problems.is_blank(self._problem):
            stated = document.load(path).entries().keys() - {"title"}
            yours = {key: keys.pop(key) for key in list(keys) if key in stated}
            self._leave(yours, f"{shown(path)} keeps your values, unless you pass --force")
        if not keys:
            return
        try:
            put(path, keys)
        except UserError:
            self._leave(keys, f"{shown(path)} is not one key to a line, so edit it yourself")
        else:
            self.written.append((path, True))

    def _leave(self, keys: dict[str, object], reason: str) -> None:
        if keys:
            self.notes.append(f"the statement says {listed(keys)}; {reason}")
