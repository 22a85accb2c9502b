"""Which problem the user means by a name, a letter or an address."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from judge.config.workspace import Workspace
from judge.errors import UserError, unknown
from judge.host.spelling import as_stored, folded
from judge.problem import case_files
from judge.problem.ids import all_problems, folder_of, original, untouched_kit
from judge.storage import files
from judge.storage.user_folders import user_folder

_ADDRESS = ("http://", "https://")


def resolve(name: str, workspace: Workspace, more: Collection[str] = ()) -> str:
    """Return the one id that a name means; `more` are ids that have no folder."""
    known = [*all_problems(workspace), *more]
    if found := meant(name, known, workspace):
        return found
    for archive in workspace.settings.archives:
        if not archive.is_dir():
            raise UserError(f'unknown problem "{name[:80]}", and the archive {archive} is missing')
    if name.startswith(_ADDRESS):
        raise UserError(f"no problem has the address {name[:200]}; start it with judge new")
    raise UserError(unknown_problem(name, known))


def meant(name: str, known: Iterable[str], workspace: Workspace) -> str | None:
    """Return the id that a name means, if any. A name that fits several equally is an error."""
    ids = set(known)
    if name.startswith(_ADDRESS):
        return _by_address(name, ids, workspace)
    name = name.replace(os.sep, "/")
    if name in ids:
        return name
    if folder := original(name, workspace):
        parts = Path(name).parts
        return "/".join(as_stored(Path(*folder.parts[: len(folder.parts) - len(parts)]), parts))
    typed = folded(name.strip("/"))
    if not typed:
        return None
    for found in _matches(typed, ids, workspace):
        if len(found) > 1:
            choices = case_files.listed(sorted(found), most=10)
            raise UserError(f'"{name}" could be {choices}; write more of the id')
        if found:
            return found.pop()
    return None


def _matches(typed: str, ids: Collection[str], workspace: Workspace) -> Iterator[set[str]]:
    """Yield the ids that fit a name in lower case: a set for each way to fit, the best first."""
    yield {each for each in ids if folded(each) == typed}
    yield _by_letter_or_archived_id(typed, workspace)
    yield {each for each in ids if folded(each).endswith("/" + typed)}
    yield set(_archived_ids_ending_in(typed, workspace))
    ending = {each for each in ids if folded(each).endswith(typed) and not _cuts(each, typed)}
    yield ending - untouched_kit(workspace)
    yield ending


def _by_letter_or_archived_id(typed: str, workspace: Workspace) -> set[str]:
    found = set()
    if lettered := last_contest(workspace).get(typed):
        found.add(lettered)
    if original(typed, workspace):
        found.add(typed)
    return found


def _archived_ids_ending_in(typed: str, workspace: Workspace) -> Iterator[str]:
    """Try the name under each of the archives' sites, as listing all their problems is slow."""
    for root in filter(Path.is_dir, workspace.archive_roots):
        for site in os.listdir(root):
            if original(f"{site}/{typed}", workspace):
                yield f"{site}/{typed}"


def _cuts(whole: str, ending: str) -> bool:
    """Tell whether an ending starts inside a number or a word: 064 does not mean boj/6064."""
    around_the_cut = whole[-len(ending) - 1 :][:2]
    return around_the_cut.isdigit() or around_the_cut.isalpha()


def _by_address(url: str, ids: Collection[str], workspace: Workspace) -> str | None:
    from judge.problem import index, urls

    name, _ = urls.identify(url, "")
    if name in ids or original(name, workspace):
        return name
    for name, entry in index.entries(workspace).by_id.items():
        if entry.url.rstrip("/") == url.rstrip("/"):
            return name
    return None


def unknown_problem(name: str, known: Iterable[str]) -> str:
    other = near(name, known)
    hint = f'did you mean "{other}"?' if other else "judge list shows those there are"
    return f"{unknown('problem', name, [])}; {hint}"


def near(name: str, known: Iterable[str]) -> str | None:
    """Return an id that is a slip of the finger away. One digit more is another problem."""
    from difflib import get_close_matches

    related = [each for each in known if _digits(each) == _digits(name)]
    if close := get_close_matches(name.lower(), related, n=1, cutoff=0.8):
        return close[0]
    by_last_part = {each.rpartition("/")[2]: each for each in related}
    typed = name.lower().rpartition("/")[2]
    if "/" not in name:
        for last_part, whole in by_last_part.items():
            if sorted(last_part) == sorted(typed):  # the same characters, swapped
                return whole
    close = get_close_matches(typed, by_last_part, n=1, cutoff=0.85)
    return by_last_part[close[0]] if close else None


def _digits(text: str) -> list[str]:
    return sorted(filter(str.isdigit, text))


def _contest_file(workspace: Workspace) -> Path:
    return (workspace.root / ".judge" if workspace.root else user_folder("data")) / "contest"


def last_contest(workspace: Workspace) -> dict[str, str]:
    """Map each letter of the contest last received to its problem."""
    try:
        rows = _contest_file(workspace).read_text(encoding="utf-8", errors="replace").splitlines()
    except OSError:
        return {}
    letters = {}
    for row in rows:
        letter, _, name = row.partition(" ")
        if folder_of(name, workspace):
            letters[letter] = name
    return letters


def remember_contest(letters: dict[str, str], workspace: Workspace) -> None:
    rows = "".join(f"{letter} {name}\n" for letter, name in letters.items())
    files.write(_contest_file(workspace), rows, replace=True)
