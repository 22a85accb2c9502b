"""A problem of the community archive testcase-ac/testcase-ac, which has programs for its data."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path

from judge.config.settings import Settings
from judge.config.workspace import Workspace
from judge.errors import shown
from judge.problem.model import (
    FAILURES,
    LIMIT_KEYS,
    Case,
    CaseStorage,
    Checking,
    Comparison,
    Expectation,
    Problem,
    ProblemLimits,
    Programs,
    Refusal,
)
from judge.problem.pairing import natural
from judge.text import document
from judge.text.accounting import APPLIED, NO_BEARING, Account, Table
from judge.text.document import Node

Fields = Mapping[str, Node]
SEEDS = range(100)  # for each generator: those whose inputs the archive has validated
_USUAL_LIMITS = ProblemLimits(time=2, memory=256, output=80)
_KEYS: Table = {
    "title": APPLIED,
    "externalLink": APPLIED,
    "timeLimitMs": APPLIED,
    "memoryLimitMb": APPLIED,
    "isSpecialJudge": APPLIED,
    "outputOnly": APPLIED,
    "codes": APPLIED,
    "authors": NO_BEARING,
}
_ROLES = ("correct", "rejected", "generator", "singlegen")  # a program is ROLE.* or ROLE_*.*
_FILES: Table = {
    "metadata.yaml": APPLIED,
    "checker.cpp": APPLIED,
    "validator.cpp": APPLIED,
    "description.md": NO_BEARING,
    "validator_inspection_summary.txt": NO_BEARING,
    **{f"{role}[._]*": APPLIED for role in _ROLES},
    "testcase*": APPLIED,
    "*.in*": APPLIED,
    "*.out*": APPLIED,
    # The archive's judge passes over any other file too. It is the user's own.
    "*": NO_BEARING,
}
_DIALECTS = {"cpp14": 14, "cpp17": 17, "cpp20": 20, "cpp23": 23}
# The values under `codes`. For those with no bearing, the file's extension says the same.
_LANGUAGE_TAGS: Table = {
    **dict.fromkeys(_DIALECTS, APPLIED),
    "c99": APPLIED,
    "pypy3": APPLIED,
    "c11": NO_BEARING,
    "python3": NO_BEARING,
    "java": NO_BEARING,
    "rust2021": NO_BEARING,
    "nodejs": NO_BEARING,
    "golang": NO_BEARING,
    "kotlin": NO_BEARING,
    "csharp": NO_BEARING,
}


def read(folder: Path, problem_id: str, workspace: Workspace) -> Problem:
    account = Account()
    fields = _metadata(folder, account)
    files = _Files(folder, workspace.settings, account)
    programs = _programs(files, _language_tags(fields, account))
    if _is_set(fields, "outputOnly"):
        programs = programs._replace(generators=(), validator=None)
        cases: tuple[Case, ...] = (Case("no-input"),)
    else:
        cases = (*_fixed_cases(files), *_generated_cases(files))
    checker = files.named("checker.cpp")
    refusal = None
    if _is_set(fields, "isSpecialJudge") and not checker:
        cause = "several answers can be right here, and the archive has no checker for them"
        refusal = Refusal(f"{problem_id} gets no verdict: {cause}", lacks_checker=True)
    notes = [*account.notes, *files.notes_on_languages()]
    if not programs.solutions and not refusal:
        notes.append(
            f"{problem_id}: the archive has no correct program in a language that judge runs, "
            "so a case with no answer can show only a crash or a broken limit"
        )
    return _named(folder, problem_id, fields)._replace(
        limits=_limits(fields),
        checking=Checking(Comparison(joined=True), checker, trimmed=True, optimised=False),
        programs=programs,
        storage=CaseStorage(read_only=True),
        cases=cases,
        stated=LIMIT_KEYS,
        caveat=_caveat(cases),
        refusal=refusal,
        notes=tuple(notes),
    )


def read_heading(folder: Path, problem_id: str) -> Problem:
    """Return the problem with only its title, site and address, which is far quicker."""
    return _named(folder, problem_id, _metadata(folder, Account(), cached=False))


def _named(folder: Path, problem_id: str, fields: Fields) -> Problem:
    url = _text(fields, "externalLink")
    return Problem(
        problem_id,
        folder,
        title=" ".join(_text(fields, "title").split()),
        site="boj" if "acmicpc.net" in url or folder.parent.name == "boj" else "",
        url=url,
    )


def _metadata(folder: Path, account: Account, cached: bool = True) -> Fields:
    path = folder / "metadata.yaml"
    if not path.is_file():
        return {}
    fields = account.keys(document.load(path, cached=cached), _KEYS)
    return {key: node for key, node in fields.items() if node.value not in ("", "null", "~")}


def _text(fields: Fields, key: str) -> str:
    return fields[key].text() if key in fields else ""


def _is_set(fields: Fields, key: str) -> bool:
    return key in fields and fields[key].flag()


def _limits(fields: Fields) -> ProblemLimits:
    """Where a limit is absent or 0, the default of the archive's own judge holds."""
    limits = _USUAL_LIMITS
    if "timeLimitMs" in fields and (milliseconds := fields["timeLimitMs"].amount(zero=True)):
        limits = limits._replace(time=milliseconds / 1000)
    if "memoryLimitMb" in fields and (memory := fields["memoryLimitMb"].amount(zero=True)):
        limits = limits._replace(memory=memory)
    return limits


class _Files:
    """The files of a problem's folder, in natural order."""

    def __init__(self, folder: Path, settings: Settings, account: Account) -> None:
        self.folder = folder
        self.settings = settings
        visible = (entry.name for entry in os.scandir(folder) if _is_visible_file(entry))
        self.names = [
            name
            for name in sorted(visible, key=natural)
            if account.enter("file", name, _FILES, name)
        ]

    def named(self, name: str) -> Path | None:
        return self.folder / name if name in self.names else None

    def programs(self, role: str) -> list[Path]:
        """Return those with this role that are in a language which judge runs."""
        return [path for path in self._with_role(role) if self.settings.languages_of(path)]

    def notes_on_languages(self) -> list[str]:
        """One correct program is enough, so the others are no cause for a note."""
        return [
            f"{shown(path)} is not used: add its language to judge.yaml"
            for role in ("generator", "singlegen", "rejected")
            for path in self._with_role(role)
            if not self.settings.languages_of(path)
        ]

    def _with_role(self, role: str) -> list[Path]:
        return [
            self.folder / name
            for name in self.names
            if _role(name) == role and not name.endswith(".out")
        ]


def _is_visible_file(entry: os.DirEntry[str]) -> bool:
    return not entry.name.startswith(".") and entry.is_file()


def _role(name: str) -> str:
    """Return the role of a program; nothing for any other file."""
    first_word = os.path.splitext(name)[0].partition("_")[0]
    return first_word if first_word in _ROLES else ""


def _language_tags(fields: Fields, account: Account) -> dict[str, str]:
    """Return the tags to apply, by the name of their file."""
    if "codes" not in fields:
        return {}
    return {
        name: node.text()
        for name, node in fields["codes"].entries().items()
        if account.enter("language", node.text(), _LANGUAGE_TAGS, f"{node.file}:{node.line}")
    }


def _programs(files: _Files, tags: Mapping[str, str]) -> Programs:
    # Compiled ones come first, as they make the answers soonest.
    correct = sorted(files.programs("correct"), key=lambda path: path.suffix not in (".cpp", ".c"))
    roots = [up for up in files.folder.parents if (up / "third_party").is_dir()]
    return Programs(
        validator=files.named("validator.cpp"),
        solutions=tuple(correct),
        generators=tuple(files.programs("generator")),
        expectations=(
            *(Expectation(path, ("AC",)) for path in correct),
            *(Expectation(path, FAILURES) for path in files.programs("rejected")),
        ),
        includes=tuple(root / "third_party" / "testlib" for root in roots),
        dialect=23,
        dialects={name: _DIALECTS[tag] for name, tag in tags.items() if tag in _DIALECTS},
        languages={name: "pypy" for name, tag in tags.items() if tag == "pypy3"},
        macros=("ONLINE_JUDGE", "BOJ"),
        compiler_flags={name: ("-std=gnu99",) for name, tag in tags.items() if tag == "c99"},
        quick_builds=True,
    )


def _fixed_cases(files: _Files) -> list[Case]:
    """Return the cases whose input is a file, samples first. NAME.in's answer is NAME.out."""
    answers = {name: name.replace(".in", ".out", 1) for name in files.names if ".in" in name}
    cases = []
    for name in files.names:
        is_input = name.startswith("testcase") or name in answers
        if is_input and not _role(name) and name not in answers.values():
            answer = files.named(answers.get(name, ""))
            case = Case(name.removesuffix(".in"), str(files.folder / name))
            cases.append(case._replace(answer=_content(answer), sample=name.startswith("sample")))
    return sorted(cases, key=lambda case: not case.sample)


def _generated_cases(files: _Files) -> list[Case]:
    cases = [
        Case(path.name, answer=_content(files.named(f"{path.name}.out")), command=(str(path),))
        for path in files.programs("singlegen")
    ]
    for path in files.programs("generator"):
        cases += [Case(f"{path.name}-{seed}", command=(str(path), str(seed))) for seed in SEEDS]
    return cases


def _content(path: Path | None) -> str | None:
    return str(path) if path else None


def _caveat(cases: tuple[Case, ...]) -> str:
    generated = sum(bool(case.command) for case in cases)
    return (
        f"These are community tests, not the site's: {len(cases) - generated} fixed and "
        f"{generated} generated. Many are small, so a slow or overflowing program may pass."
    )
