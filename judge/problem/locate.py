"""From a folder or a source file to a problem and its programs."""

from __future__ import annotations

import os
from pathlib import Path

from judge.config.workspace import KIT_PROBLEMS, Workspace
from judge.errors import UserError, shown, unknown
from judge.problem import case_files, ids, names, reading
from judge.problem.model import Problem
from judge.problem.recognition import recognise
from judge.storage import cache


def is_problem(folder: Path) -> bool:
    return bool(recognise(folder))


def is_problem_file(path: Path) -> bool:
    """Tell whether a file stands for a problem, and so is no solution."""
    return (
        path.name in ("problem.yaml", "problem.xml")
        or path.suffix.lower() in case_files.ZIP_SUFFIXES
    )


def read(folder: Path, workspace: Workspace, problem_id: str = "") -> Problem:
    """Read a problem in whichever layout it has."""
    folder = folder.resolve()
    problem_id = problem_id or ids.id_of(folder, workspace)
    problem = reading.read(folder, problem_id, workspace)
    if problem.storage.read_only and (home := workspace.own_folder(problem.id)) != folder:
        added = case_files.beside(home, problem.cases, ("cases",))
        problem = problem._replace(cases=added.cases, notes=problem.notes + added.notes)
    return _in_workspace(problem, workspace)


def _in_workspace(problem: Problem, workspace: Workspace) -> Problem:
    accepted = writable_folder(problem, workspace) / case_files.ACCEPTED
    problem = problem._replace(storage=problem.storage._replace(accepted=accepted))
    return problem.on(workspace.settings.site_named(problem.site))


def named(name: str, workspace: Workspace) -> Problem:
    """Read the problem with this folder, id, address or short name."""
    path = Path(name)
    if path.is_file() and is_problem_file(path):
        is_zip = path.suffix.lower() in case_files.ZIP_SUFFIXES
        return read(path if is_zip else path.parent, workspace)
    if path.is_dir() and (name.startswith(".") or is_problem(path)):
        return read(path, workspace)
    folder = ids.folder_of(name, workspace)
    if folder is None and not path.is_dir():
        if workspace.settings.languages_of(path):
            raise missing_file(path)
        folder = ids.folder_of(names.resolve(name, workspace), workspace)
    if folder is None:
        return read(path, workspace)
    # The id comes from the path before links are followed, as a link may leave the workspace.
    return read(folder, workspace, ids.id_of(Path(os.path.abspath(folder)), workspace))


def missing_file(path: Path) -> UserError:
    beside = []
    if path.parent.is_dir():
        beside = [str(each) for each in path.parent.iterdir() if os.path.isfile(each)]
    return UserError(unknown("file", str(path), beside))


def saved_by_cph(saved: Path, source: Path, workspace: Workspace) -> Problem:
    from judge.problem.layouts import cph

    problem = cph.read(saved, source, ids.id_of(source, workspace))
    return _in_workspace(problem, workspace)


def around(source: Path, workspace: Workspace) -> Problem | None:
    """Find the problem that a source file belongs to: CPH's, its folder's, or the current one."""
    source = Path(os.path.abspath(source))
    if (source.parent / ".cph").is_dir() and (problem := _from_cph(source, workspace)):
        return problem
    for folder in _nearby_folders(source):
        if is_problem(folder) or ids.original(ids.id_of(folder.resolve(), workspace), workspace):
            return read(folder, workspace)
    if problem := _from_cph(source, workspace):  # CPH may be set to save its files elsewhere
        return problem
    problem = read(source.parent, workspace)
    return problem if problem.cases else None


def _nearby_folders(source: Path) -> list[Path]:
    """A package keeps its programs one or two folders down, as in `submissions/accepted/`."""
    home = source.parent
    folders = [home]
    if home.name in case_files.PROGRAM_FOLDERS or home.parent.name == "submissions":
        folders += source.parents[1:3]
    return [*folders, Path.cwd()]


def _from_cph(source: Path, workspace: Workspace) -> Problem | None:
    from judge.problem.layouts import cph

    saved = cph.saved_for(source)
    return saved_by_cph(saved, source, workspace) if saved else None


def programs(stem: str, folder: Path, workspace: Workspace) -> list[Path]:
    """Return the files `stem.*` in a known language, those in the default language first."""
    settings = workspace.settings
    order = [settings.language, *settings.languages]
    ranks = {}
    for path in sorted(folder.glob(f"{stem}.*")):
        languages = settings.languages_of(path)
        if languages and Path(path.name.removesuffix(".j2")).stem == stem:
            ranks[path] = order.index(languages[0].name)
    return sorted(ranks, key=lambda path: ranks[path])


def own_program(stem: str, problem: Problem, workspace: Workspace) -> Path | None:
    """Return a problem's reference, brute force or generator; in Python if there is a choice."""
    for folder in problem.folders:
        if found := programs(stem, folder, workspace):
            return min(found, key=lambda path: ".py" not in path.suffixes)
    return None


def solutions(problem: Problem, workspace: Workspace, language: str | None) -> list[Path]:
    """Return the user's `solution.*`, the edited ones first, then the problem's `reference.*`."""
    found = programs("solution", problem.folder, workspace)
    if len(found) > 1:
        found.sort(key=is_untouched_starter)
    if _is_solved_in_current_folder(problem):
        found += programs("solution", Path.cwd(), workspace)
    for folder in problem.folders:
        found += programs("reference", folder, workspace)
    if not language:
        return found
    asked = workspace.settings.language_named(language)
    return [path for path in found if asked in workspace.settings.languages_of(path)]


def _is_solved_in_current_folder(problem: Problem) -> bool:
    """An archive's or the kit's folder cannot hold the user's solution, so it may lie here."""
    if problem.storage.read_only:
        return True
    return problem.id in ids.kit_ids() and not is_problem(Path.cwd())


def solution(problem: Problem, workspace: Workspace, language: str | None) -> Path:
    if found := solutions(problem, workspace, language):
        return found[0]
    extension = workspace.settings.language_named(language).extension if language else ".*"
    wanted = f"solution{extension}"
    if problem.storage.read_only and ids.original(problem.id, workspace):
        raise UserError(f"no {wanted} for {problem.id} yet; start one with: judge new {problem.id}")
    raise UserError(f"{shown(problem.folder)}: no {wanted} here; name the file to use")


def newer_rival(chosen: Path, workspace: Workspace) -> Path | None:
    """Return the `solution.*` beside this one that was saved last, if that is another."""
    rivals = programs("solution", chosen.parent, workspace)
    if chosen not in rivals or len(rivals) == 1:
        return None
    edited = [path for path in rivals if not is_untouched_starter(path)]
    newest = max([chosen, *edited], key=os.path.getmtime)
    return newest if newest != chosen else None


def note_starter(path: Path, content: bytes) -> None:
    cache.noted("starter", str(path.resolve()), content, add=True)


def is_untouched_starter(path: Path) -> bool:
    return cache.noted("starter", str(path.resolve()), path.read_bytes(), add=False)


def writable_folder(problem: Problem, workspace: Workspace) -> Path:
    """Return where the user's cases and format for a problem go."""
    is_borrowed = problem.storage.read_only or problem.folder.is_relative_to(KIT_PROBLEMS)
    return workspace.own_folder(problem.id) if is_borrowed else problem.folder
