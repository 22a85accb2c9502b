"""Cases that are pairs of files."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from judge.errors import UserError, shown
from judge.problem import pairing
from judge.problem.model import Case
from judge.records import NamedTuple

ZIP_SUFFIXES = (".zip", ".kpp")  # the second is a Kattis package's
FOLDERS = ("cases", "test")  # all that these hold is meant as a case
# Other places where people keep cases, among files that are none.
_USUAL = (
    r"(?i)tests|(test[-_ ]?)?(data|cases?)|samples?|examples?|secret|io|in|out|(in|out)puts?"
    r"|subtasks?[-_ ]?\d*"
)
ACCEPTED = "accepted-outputs"
PROGRAM_FOLDERS = ("wrong", "solutions", "sol")
# The files that running a solution by hand leaves behind.
_SCRATCH = r"(?i)a\.out|(in|out|input|output)(\.txt)?"
_HIDDEN = (".", "__")
_DEEPEST = 8  # levels of folders
_MOST_SUBFOLDERS = 30  # a folder with more is no single problem
_MOST_LISTED = 5  # names in a message
_MOST_PEEKED = 2000  # names in a zip file, to tell whether it holds cases


class Found(NamedTuple):
    cases: tuple[Case, ...] = ()
    notes: tuple[str, ...] = ()


def is_sample(name: str) -> bool:
    return any(part.startswith(("sample", "example")) for part in name.lower().split("/"))


def listed(names: Sequence[str], most: int = _MOST_LISTED) -> str:
    """Name a few, and count the rest."""
    text = ", ".join(names[:most])
    if len(names) > most:
        text += f" and {len(names) - most} more"
    return text


def pairs(folder: Path) -> Found:
    """Read a folder that holds nothing but cases, samples first."""
    if not folder.is_dir():
        return Found()
    found, unpaired = _pair(folder, _files(str(folder)))
    for name in unpaired:
        if pairing.is_answer(name):
            stem = os.path.basename(name).removesuffix(".txt").rpartition(".")[0]
            raise UserError(
                f"{shown(folder / name)}: an answer with no input; add {stem}.in or remove it"
            )
    cases = _as_cases(folder, found)
    if not unpaired:
        return Found(cases)
    cause = "not used, as they pair up as no NAME.in and NAME.out"
    return Found(cases, (f"{shown(folder)}: {cause}: {listed(unpaired)}",))


def beside(folder: Path, earlier: Sequence[Case], names: Sequence[str] = FOLDERS) -> Found:
    """Add the user's cases in `cases/` and `test/`, or in the folders with these names."""
    cases = tuple(earlier)
    notes: list[str] = []
    for name in names:
        found = pairs(folder / name)
        cases = joined(cases, (case._replace(own=True) for case in found.cases), name)
        notes += found.notes
    return Found(cases, tuple(notes))


def joined(earlier: Sequence[Case], later: Iterable[Case], prefix: str) -> tuple[Case, ...]:
    """Add cases. One whose name is taken gets the prefix in front."""
    cases = list(earlier)
    taken = {case.name for case in earlier}
    for case in later:
        while case.name in taken:
            case = case._replace(name=f"{prefix}/{case.name}")
        taken.add(case.name)
        cases.append(case)
    return tuple(cases)


def scattered(folder: Path, *, anywhere: bool = False, ignored: Sequence[str] = ()) -> Found:
    """Find whole pairs that lie flat or in a folder such as `tests/`; or, if asked, in any."""
    found = _pair(folder, _possible_files(folder, anywhere, ignored))
    cases = _without_common_folder(_as_cases(folder, [each for each in found.pairs if each.answer]))
    if strays := _strays(found):
        note = f"{shown(folder)}: not used, for lack of a partner: {listed(strays)}"
        return Found(cases, (note,))
    return Found(cases)


def is_one_problem(folder: Path) -> bool:
    """Tell whether the pairs in all of a folder's subfolders can be taken for one problem's."""
    if folder == Path.home():
        return False
    visible = (path for path in folder.iterdir() if not path.name.startswith((".", "_")))
    inner = [path for path in visible if path.is_dir() and path.name not in PROGRAM_FOLDERS]
    return len(inner) <= _MOST_SUBFOLDERS and not any(map(_is_more_than_cases, inner))


def _is_more_than_cases(folder: Path) -> bool:
    """Tell a problem of its own, a project or someone else's folder from a folder of cases."""
    if folder.name == "problems" or not os.access(folder, os.R_OK):
        return True
    return any(
        name.endswith((".py", ".cpp", ".java", ".yaml", ".xml")) or name in FOLDERS
        for name in os.listdir(folder)
    )


def only_zip(folder: Path) -> Path | None:
    """Return a folder's zip file, if it has just one and that seems to hold cases."""
    if not folder.is_dir():
        return None
    names = [name for name in os.listdir(folder) if not name.startswith(".")]
    zips = [folder / name for name in names if name.lower().endswith(ZIP_SUFFIXES)]
    return zips[0] if len(zips) == 1 and _holds_cases(zips[0]) else None


def _holds_cases(path: Path) -> bool:
    import zipfile

    try:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()[:_MOST_PEEKED]
    except (zipfile.BadZipFile, OSError, ValueError):
        return False
    if any(name.endswith("problem.xml") for name in names):
        return True
    try:
        return any(each.answer for each in pairing.pair(names).pairs)
    except pairing.AmbiguityError:
        return True  # reading it says what is wrong with them


def _possible_files(folder: Path, anywhere: bool, ignored: Sequence[str]) -> Iterator[str]:
    """Yield the paths, from `folder`, of the files that `scattered` looks at."""
    for entry in os.scandir(folder):
        if entry.name.startswith(_HIDDEN) or entry.name in (*FOLDERS, ACCEPTED, *ignored):
            continue
        if not entry.is_dir():
            if not re.fullmatch(_SCRATCH, entry.name):
                yield entry.name
        elif anywhere or re.fullmatch(_USUAL, entry.name):
            yield from _files(entry.path, f"{entry.name}/")


def _files(folder: str, prefix: str = "") -> Iterator[str]:
    """Yield the paths of all files below a folder, each after the prefix."""
    for entry in os.scandir(folder):
        if entry.name.startswith(_HIDDEN):
            continue
        if not entry.is_dir():
            yield prefix + entry.name
        elif prefix.count("/") < _DEEPEST and not _leads_back(entry):
            yield from _files(entry.path, f"{prefix}{entry.name}/")


def _leads_back(entry: os.DirEntry[str]) -> bool:
    """Tell a link to a folder that holds the link itself."""
    parent = os.path.dirname(entry.path)
    return entry.is_symlink() and Path(parent).resolve().is_relative_to(Path(entry).resolve())


def _pair(folder: Path, paths: Iterable[str]) -> pairing.Pairing:
    try:
        return pairing.pair(paths)
    except pairing.AmbiguityError as error:
        raise UserError(
            f"{shown(folder / error.other)}: {error.one} is for the same case; keep one"
        ) from None


def _as_cases(folder: Path, found: Iterable[pairing.Pair]) -> tuple[Case, ...]:
    """Return the samples first."""
    cases = []
    for each in found:
        answer = f"{folder}/{each.answer}" if each.answer else None
        cases.append(Case(each.name, f"{folder}/{each.input}", answer, is_sample(each.name)))
    return tuple(sorted(cases, key=lambda case: not case.sample))


def _without_common_folder(cases: tuple[Case, ...]) -> tuple[Case, ...]:
    """If all cases lie in `tests/`, then `tests/1` is simply `1`."""
    tops = {case.name.partition("/")[0] for case in cases}
    if len(tops) == 1 and all("/" in case.name for case in cases):
        return tuple(case._replace(name=case.name.partition("/")[2]) for case in cases)
    return cases


def _strays(found: pairing.Pairing) -> list[str]:
    """Return the files without a partner that were probably meant as parts of cases.

    The problem's own folder holds all sorts of files. There a file must be named like an input or
    an answer, and lie beside whole pairs. In a subfolder, either of the two is enough for an
    input, and the second for any other file.
    """
    with_pairs: set[str] = set()  # the folders that hold part of a whole pair
    lone_inputs = []
    for each in found.pairs:
        if each.answer:
            with_pairs.update((os.path.dirname(each.input), os.path.dirname(each.answer)))
        else:
            lone_inputs.append(each.input)
    strays = [path for path in lone_inputs if "/" in path or "" in with_pairs]
    for path in found.unpaired:
        if os.path.dirname(path) not in with_pairs:
            continue
        if "/" in path or pairing.is_answer(path) or pairing.is_numbered_input(path):
            strays.append(path)
    return strays
