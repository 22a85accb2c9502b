"""Which layout a folder has, told from the names in it."""

from __future__ import annotations

import os
import re
from pathlib import Path
from typing import Literal

from judge.errors import UserError
from judge.problem import case_files
from judge.problem.model import Layout

_OUR_FILES = {"problem.yaml", "problem.yml", *case_files.FOLDERS}
_KATTIS_FOLDERS = {"submissions", "statement", "problem_statement", "input_validators"}
_KATTIS_KEY = rb"(?m)^(problem_format_version|name|uuid|source|license|limits|validation) *:"
# A file that marks a layout, unless our own problem.yaml stands beside it.
MARKS: dict[str, Layout] = {
    "problem.xml": "polygon",
    "task.yaml": "cms",
    "task.yaml.orig": "cms",
    "init.yml": "dmoj",
}


def recognise(folder: str | Path) -> Layout | Literal["zipped"] | None:
    """Name the layout of a folder or a zip file; none if it holds no problem."""
    try:
        return _of_folder(str(folder), set(os.listdir(folder)))
    except OSError:
        is_zip = str(folder).lower().endswith(case_files.ZIP_SUFFIXES) and os.path.isfile(folder)
        return "zipped" if is_zip else None


def _of_folder(folder: str, names: set[str]) -> Layout | Literal["zipped"] | None:
    if "info.toml" in names:
        return "library_checker"
    if _is_kattis(folder, names):
        return "kattis"
    if "problem.yaml" not in names:
        for mark, layout in MARKS.items():
            if mark in names:
                return layout
        if _is_testcase_ac(folder, names):
            return "testcase_ac"
    if names & _OUR_FILES or _has_pairs(folder):
        return "native"
    if "problems" not in names and case_files.only_zip(Path(folder)):  # not a workspace's top
        return "zipped"
    # A user may add these to any problem, so they must not turn a zipped package into ours.
    is_stressed = "format.txt" in names or any(name.startswith("generator.") for name in names)
    return "native" if is_stressed else None


def _is_kattis(folder: str, names: set[str]) -> bool:
    groups = (f"{folder}/data/{name}" for name in ("sample", "secret"))
    if "data" in names and any(map(os.path.isdir, groups)):
        return True
    if "problem.yaml" in names and names & _KATTIS_FOLDERS and _has_kattis_keys(folder):
        return True  # its data may not have been generated yet
    return "domjudge-problem.ini" in names and _has_pairs(folder)


def _has_kattis_keys(folder: str) -> bool:
    """Our own problem.yaml has none of these."""
    return re.search(_KATTIS_KEY, Path(folder, "problem.yaml").read_bytes()) is not None


def _is_testcase_ac(folder: str, names: set[str]) -> bool:
    """Any two of its three signs will do."""
    programs = ("correct", "generator_", "validator.cpp")
    signs = (
        any(name.startswith(programs) for name in names),
        "metadata.yaml" in names,
        "/testcase/" in folder,
    )
    return signs.count(True) >= 2


def _has_pairs(folder: str) -> bool:
    try:
        return bool(case_files.scattered(Path(folder)).cases)
    except UserError:
        return True  # reading it says what is wrong with them
