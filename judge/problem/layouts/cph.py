"""The `.prob` files of CPH, an extension of VS Code: Competitive Companion's JSON, with additions.

The file for a source is `.NAME_HASH.prob`, where HASH is the MD5 of the source's path. It lies in
`.cph/` beside the source, or in the folder that CPH's setting saveLocation names.
"""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from judge.errors import UserError, shown
from judge.problem import case_files
from judge.problem.layouts import companion
from judge.problem.model import Case, CaseStorage, Content, Problem, Refusal
from judge.text.accounting import APPLIED, NO_BEARING, Account, Table
from judge.text.encoding import read_text

_KEYS: Table = {
    **companion.KEYS,
    "srcPath": APPLIED,
    "local": NO_BEARING,  # the problem came from no site, which its url shows too
    "customCheckerPath": APPLIED,  # refused, unless it is blank
    "tests.id": NO_BEARING,
}
# VS Code's settings may hold comments, so they are searched rather than parsed.
_SAVE_LOCATION = r'(?m)^[^/\n]*"cph\.general\.saveLocation"\s*:\s*("(?:\\.|[^"])+")'


def read(saved: Path, source: Path, local_id: str) -> Problem:
    """Read a `.prob` file. `local_id` names a problem that came from no site."""
    place = shown(saved)
    fields = companion.decode(read_text(saved), place)
    problem = companion.task_of(fields, place, source.parent, _KEYS).problem
    case_folder = f".cph/{source.name}.cases"  # one folder may hold many problems
    added = case_files.pairs(problem.folder / case_folder)
    return problem._replace(
        id=problem.id if problem.url.startswith("http") else local_id,
        cases=case_files.joined([_as_typed(case) for case in problem.cases], added.cases, "cases"),
        notes=problem.notes + added.notes,
        layout="cph",
        storage=CaseStorage(case_folder),
        refusal=_refusal(fields, place),
    )


def _refusal(fields: companion.Fields, place: str) -> Refusal | None:
    account = Account()
    if fields.get("interactive"):
        account.refuse("an interactive problem, which needs an interactor,", place)
    if str(fields.get("customCheckerPath") or "").strip():
        account.refuse("CPH's custom checker", place)
    return Refusal(account.refusal) if account.refusal else None


def _as_typed(case: Case) -> Case:
    """Cases are typed into CPH's boxes: a last line may lack its end, and an answer be left out."""
    return case._replace(input=_whole_lines(case.input), answer=_whole_lines(case.answer) or None)


def _whole_lines(text: Content | None) -> bytes:
    assert isinstance(text, bytes)
    text = text.replace(b"\r\n", b"\n")
    if text and not text.endswith(b"\n"):
        text += b"\n"
    return text


def source_of(saved: Path) -> Path:
    """Return the source that a `.prob` file belongs to."""
    if saved.parent.name != ".cph":
        with suppress(ValueError, TypeError, KeyError):
            return Path(json.loads(read_text(saved))["srcPath"])
    return saved.parent.parent / saved.name.removeprefix(".").rpartition("_")[0]


def saved_for(source: Path) -> Path | None:
    """Find CPH's file for a source. A move outdates the hash, so in `.cph/` any hash will do."""
    from hashlib import md5

    # VS Code spells a drive in lower case.
    path = re.sub(r"^[A-Z]:", lambda drive: drive[0].lower(), os.path.abspath(source))
    digest = md5(os.fsencode(path), usedforsecurity=False).hexdigest()
    name = f".{source.name}_{digest}.prob"
    beside = source.parent.glob(".cph/.*.prob")
    found = [path for path in beside if source_of(path).name == source.name]
    if not found:
        found = [folder / name for folder in _save_locations(source) if (folder / name).is_file()]
    return max(found, key=lambda path: (path.name == name, path.stat().st_mtime), default=None)


def _save_locations(source: Path) -> Iterator[Path]:
    for folder in _settings_folders(source):
        with suppress(OSError, UserError, ValueError):
            if match := re.search(_SAVE_LOCATION, read_text(folder / "settings.json")):
                yield folder.parent / os.path.expanduser(json.loads(match[1]))


def _settings_folders(source: Path) -> Iterator[Path]:
    """Yield where VS Code and its forks keep settings: the project's first, then the user's."""
    for folder in source.parents:
        yield folder / ".vscode"
    for system in (".config", "Library/Application Support", "AppData/Roaming"):
        for editor in ("Code", "VSCodium", "Cursor"):
            yield Path.home() / system / editor / "User"
    yield Path.home() / ".vscode-server/data/Machine"
