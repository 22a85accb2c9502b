"""A problem's folder, with its starter file."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Sequence
from itertools import count
from pathlib import Path
from string import ascii_lowercase

import yaml

from judge.config.languages import Language
from judge.config.sites import SITES, Site
from judge.config.workspace import KIT_PROBLEMS, Workspace
from judge.errors import UserError
from judge.problem import ids, locate, names, urls
from judge.problem.model import LIMIT_KEYS, Problem
from judge.start import starters
from judge.storage import cache, files

Written = list[tuple[Path, bool]]  # each file, and whether it is new


def create_folder(name: str, workspace: Workspace) -> tuple[Problem, Written]:
    """Start the problem with this id or address. The kit's and an archive's are extended."""
    if workspace.settings.languages_of(Path(name)) and os.path.isfile(name):
        raise UserError(f"{name} is a source file; write a problem's id, such as codeforces/1234a")
    url = site = ""
    if name.startswith(("http://", "https://")):
        url = name
        name, site = urls.identify(url, "")
        name = _id_in_use(url, workspace) or name
    name = name.replace(os.sep, "/").removeprefix("./").removeprefix("problems/").rstrip("/")
    if name == "." and locate.is_problem(Path()):
        return locate.read(Path(), workspace), []
    name = names.last_contest(workspace).get(name.lower(), name)
    if ids.original(name.lower(), workspace):
        name = name.lower()
    elif name.isdigit() and (archived := names.meant(name, (), workspace)):
        name = archived
    if not re.fullmatch(r"\w[\w.+ -]*(/\w[\w.+ -]*){0,3}", name):
        raise UserError(f'"{name}" is no problem id; write one such as codeforces/1234a')
    folder = workspace.own_folder(name)
    _refuse_clash(name, ids.all_problems(workspace))
    if not site and name.partition("/")[0] in workspace.settings.sites:
        site = name.partition("/")[0]
    if (base := ids.original(name, workspace)) and base != folder:
        written = _extending(name, base, folder)
    elif locate.is_problem(folder):
        written = []
    else:
        written = [_write(folder / "problem.yaml", _blank(Problem(name, folder, "", site, url)))]
    problem = locate.read(folder, workspace, name)
    archives = (root / name.partition("/")[0] for root in workspace.archive_roots)
    if written and not base and any(map(Path.is_dir, archives)):
        note = f"no archive has {name}, so it starts with no samples and the usual limits"
        problem = problem._replace(notes=(note,))
    return problem, written


def started_as(name: str, workspace: Workspace) -> str | None:
    """Return the id of the user's problem whose last part is this name, as 2100a is."""
    started = set(ids.all_problems(workspace)) - ids.untouched_kit(workspace)
    alike = [each for each in started if each.rpartition("/")[2].lower() == name.lower()]
    return names.meant(name, alike, workspace) if alike else None


def is_blank(problem: Problem) -> bool:
    """Whether its problem.yaml is as `judge new` wrote it, and so holds no choice of the user's."""
    path = problem.folder / "problem.yaml"
    return path.is_file() and path.read_bytes() == _blank(problem).encode()


def _id_in_use(url: str, workspace: Workspace) -> str | None:
    """Return the id of the folder that has this problem's address, whatever it is called."""
    if not urls.known(url, ""):  # such a page may hold several problems
        return None
    return names.meant(url, ids.all_problems(workspace), workspace)


def _refuse_clash(name: str, existing: Collection[str]) -> None:
    """A new problem may not hide another, lie inside it, or be mistaken for it."""
    if name in existing:
        return
    for other in existing:
        if other.startswith(name + "/"):
            raise UserError(f"{name} holds problems, such as {other}; name a new one in it")
        if name.startswith(other + "/"):
            raise UserError(f"{other} is a problem itself; {name} cannot lie inside it")
        if other.lower() == name.lower() or (name.isdigit() and other.endswith("/" + name)):
            raise UserError(f'did you mean "{other}"? For another problem, write SITE/NAME')


_EXAMPLE_CASE = """cases:
#  - name: sample-1
#    input: |
#      1 2
#    output: |
#      3
"""


def receive(
    problem: Problem, interactive: bool, language: Language, workspace: Workspace
) -> tuple[Problem, Written]:
    """Store a problem from the browser; return it, with what the user should know, and its files.

    Sent again, it adds only the samples that are missing.
    """
    problem = problem._replace(id=_id_in_use(problem.url, workspace) or problem.id)
    stored = _stored(problem.id, workspace)
    if (
        stored
        and not urls.known(problem.url, problem.title)
        and stored.title not in (problem.title, problem.id)
    ):
        # One page holds several problems, or two pages have one name.
        name = urls.slug(problem.title)[:30] or cache.digest(problem.title)[:8]
        problem = problem._replace(id=f"{problem.id}-{name}")
        stored = _stored(problem.id, workspace)
    problem = problem._replace(folder=workspace.own_folder(problem.id))
    path = problem.folder / "problem.yaml"
    notes = list(problem.notes)
    if base := ids.original(problem.id, workspace):
        written = _extending(problem.id, base, problem.folder)
    else:
        untouched = stored is not None and is_blank(stored)
        written = [(path, files.write(path, _description(problem, interactive), replace=untouched))]
        if stored and not untouched and _has_other_limits(problem, stored):
            said = f"{problem.limits.time:g} s, {problem.limits.memory:g} MiB"
            notes.append(f"problem.yaml keeps its limits; the page says {said}")
    written += _dialogues(problem) if interactive else _samples(problem)
    if not base and not interactive:
        problem = locate.read(problem.folder, workspace, problem.id)._replace(title=problem.title)
    solutions = locate.programs("solution", problem.folder, workspace)
    if solutions:  # in whichever language: a starter that the user has deleted stays away
        written.append((min(solutions, key=locate.is_untouched_starter), False))
    else:
        written.append(starters.write(problem, language, workspace))
    return problem._replace(notes=tuple(notes)), written


def _has_other_limits(page: Problem, stored: Problem) -> bool:
    if not page.stated >= LIMIT_KEYS:
        return False
    return page.limits.time != stored.limits.time or page.limits.memory != stored.limits.memory


def letters(problems: Sequence[Problem]) -> dict[str, str]:
    """Name a contest's problems by the letters in their titles or ids, else in their order."""
    in_titles = [re.search(r"^([a-z]\d?) ?[-.:)] ", each.title.lower()) for each in problems]
    in_ids = [re.search(r"[\d_-]([a-z]\d?)$", each.id.lower()) for each in problems]
    for found in (in_titles, in_ids):
        named = {match[1]: each.id for match, each in zip(found, problems, strict=True) if match}
        if len(named) == len(problems):
            return named
    return dict(zip(ascii_lowercase, (each.id for each in problems), strict=False))


def remember(problems: Sequence[Problem], workspace: Workspace) -> None:
    """Let these answer to their letters. Only a new contest makes the earlier letters go."""
    earlier = names.last_contest(workspace)
    if {problem.id for problem in problems} <= set(earlier.values()):
        return
    named = letters(problems)
    contests = {name.removesuffix(letter) for letter, name in named.items()}
    if len(problems) > 1:
        earlier = {
            letter: name
            for letter, name in earlier.items()
            if {name.removesuffix(letter)} == contests
        }
    elif not all(name.endswith(letter) for letter, name in named.items()):
        return
    names.remember_contest(earlier | named, workspace)


def _stored(name: str, workspace: Workspace) -> Problem | None:
    folder = workspace.own_folder(name)
    return locate.read(folder, workspace, name) if (folder / "problem.yaml").is_file() else None


def _samples(problem: Problem) -> Written:
    folder = problem.folder / "cases"
    written = []
    present = {path.read_bytes() for path in folder.glob("sample-*.in")}
    names = (f"sample-{number}" for number in count(1))
    free = (name for name in names if not any(folder.glob(f"{name}.*")))
    for case in problem.cases:
        assert isinstance(case.input, bytes) and isinstance(case.answer, bytes)
        if case.input not in present:
            name = next(free)
            written.append(_write(folder / f"{name}.in", case.input))
            if case.answer:  # an empty one means that the page had none
                written.append(_write(folder / f"{name}.out", case.answer))
    return written


def _dialogues(problem: Problem) -> Written:
    """An interactive problem's samples are for reading: no program can be judged on them."""
    written = []
    for number, case in enumerate(problem.cases, 1):
        assert isinstance(case.input, bytes) and isinstance(case.answer, bytes)
        text = b"The judge says:\n%s\nThe solution says:\n%s" % (case.input, case.answer)
        written.append(_write(problem.folder / f"dialogue-{number}.txt", text))
    return written


def _blank(problem: Problem) -> str:
    """Return the problem.yaml with which `judge new` starts a problem."""
    blank = Problem(problem.id, problem.folder, problem.id, problem.site, problem.url)
    usual = blank.on(SITES.get(problem.site, Site()))._replace(stated=LIMIT_KEYS)
    return _description(usual, interactive=False) + _EXAMPLE_CASE


def _write(path: Path, content: str | bytes) -> tuple[Path, bool]:
    return path, files.write(path, content)


def _extending(name: str, base: Path, folder: Path) -> Written:
    owner = "kit" if base.is_relative_to(KIT_PROBLEMS) else "archive"
    text = f"extends: {name}  # the {owner}'s limits and cases; keys added here go on top\n"
    written = [_write(folder / "problem.yaml", text)]
    if (base / "statement.md").is_file():
        written.append(_write(folder / "statement.md", (base / "statement.md").read_bytes()))
    return written


def _description(problem: Problem, interactive: bool) -> str:
    fields = {
        "title": problem.title,
        "site": problem.site,
        "url": problem.url,
        "time_limit": problem.limits.time if "time_limit" in problem.stated else None,
        "memory_limit": int(problem.limits.memory) if "memory_limit" in problem.stated else None,
        "input_file": problem.streams.input_file,
        "output_file": problem.streams.output_file,
        "interactive": interactive,
    }
    stated = {key: value for key, value in fields.items() if value}
    return yaml.safe_dump(stated, allow_unicode=True, sort_keys=False, width=10_000)
