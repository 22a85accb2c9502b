"""Our own format: problem.yaml and case files, either of which may be missing."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection
from pathlib import Path

from judge.config.workspace import Workspace
from judge.errors import UserError, shown, unknown
from judge.problem import case_files, ids, unused
from judge.problem.model import (
    Case,
    Checking,
    PointsUnit,
    Problem,
    ProblemLimits,
    Protocol,
    Refusal,
    Streams,
    is_file_name,
    template_value,
)
from judge.problem.recognition import recognise
from judge.problem.scoring import Group, Scoring, subtask, sum_of
from judge.records import NamedTuple
from judge.text import document, units
from judge.text.document import Node

Fields = dict[str, Node]
Reader = Callable[[Path, str], Problem]  # of a folder in any layout, given its id
_PROTOCOLS: dict[str, Protocol] = {"testlib": "testlib", "kattis": "kattis", "cms": "cms"}
_POINTS_UNITS: dict[str, PointsUnit] = {"share": "share", "percent": "percent", "group": "group"}


class _Unit(NamedTuple):
    scales: units.Unit
    name: str
    suspicious: int  # from here on, a bare number was probably meant in another unit


_LIMITS = {
    "time_limit": _Unit(units.SECONDS, "seconds", 100),
    "memory_limit": _Unit(units.MEBIBYTES, "MiB", 16384),
    "output_limit": _Unit(units.MEBIBYTES, "MiB", 16384),
}
KEYS = (
    *("title", "site", "url", "tags", *_LIMITS, "compare", "tolerance", "checker", "interactor"),
    *("protocol", "interactive", "vars", "cases", "full_data", "extends", "ignore_case"),
    *("input_file", "output_file", "validator", "groups", "checker_points", "several_answers"),
)
# Subfolders of any name are searched for pairs only if there is no other case. Where they are the
# source, a new case is saved in this folder, as one in cases/ would hide them.
_ADDED = "added"
_CASE_KEYS = ("name", "input", "output", "generate", "seed")


def read(folder: Path, problem_id: str, workspace: Workspace, read_base: Reader) -> Problem:
    """Without problem.yaml, a folder with the id of a kit's or archive's problem extends it."""
    path = folder / "problem.yaml"
    fields: Fields = {}
    base_id = ""
    if path.is_file():
        fields = document.load(path).fields(KEYS)
        if node := fields.get("extends"):
            base_id = _extended_id(node, folder, workspace)
    elif (folder / "problem.yml").is_file():
        raise UserError(f"{shown(folder / 'problem.yml')}: rename it to problem.yaml")
    else:
        base_id = problem_id
    problem = Problem(problem_id, folder)
    base = ids.original(base_id, workspace) if base_id else None
    if base and base != folder:
        inherited = read_base(base, base_id)
        storage = inherited.storage._replace(read_only=False)
        problem = inherited._replace(id=problem_id, folder=folder, base=base, storage=storage)
    problem = _with_fields(problem, fields, workspace.settings.sites)
    if not folder.is_dir():
        return problem
    if "validator" not in fields:
        problem = _with_own_validator(problem, workspace)
    problem = _with_case_files(problem)
    if (node := fields.get("interactive")) and node.flag():
        problem = _without_dialogues(problem)
    if node := fields.get("groups"):
        problem = problem._replace(scoring=_scoring(node, problem.cases))
    return problem._replace(notes=(*problem.notes, *unused.notes(problem)))


def _extended_id(node: Node, folder: Path, workspace: Workspace) -> str:
    name = node.text()
    if ids.original(name, workspace) in (None, folder):
        cause = unknown("problem in the kit", name, ids.kit_ids(), listing=False)
        node.fail(f'{cause}; for an archive\'s, check "archives" in judge.yaml')
    return name


def _with_own_validator(problem: Problem, workspace: Workspace) -> Problem:
    """A program named `validator` needs no key. Python is taken if there is a choice."""
    names = sorted(name for name in os.listdir(problem.folder) if name.startswith("validator."))
    paths = [problem.folder / name for name in names if name.removesuffix(".j2").count(".") == 1]
    found = [path for path in paths if path.is_file() and workspace.settings.languages_of(path)]
    if not found:
        return problem
    validator = min(found, key=lambda path: ".py" not in path.suffixes)
    programs = problem.programs._replace(validator=validator, validator_flags=())
    return problem._replace(programs=programs)


def _with_case_files(problem: Problem) -> Problem:
    folder = problem.folder
    kept = case_files.beside(folder, problem.cases)
    loose = _loose_cases(problem)
    home = "test" if (folder / "test").is_dir() and not (folder / "cases").is_dir() else "cases"
    if not kept.cases and not loose.cases and case_files.is_one_problem(folder):
        loose = _cases_in_any_subfolder(problem)
        if loose.cases:
            home = _ADDED
    return problem._replace(
        cases=case_files.joined(kept.cases, loose.cases, "tests"),
        storage=problem.storage._replace(folder=home, answer_suffix=".out"),
        notes=(*problem.notes, *kept.notes, *loose.notes),
    )


def _without_dialogues(problem: Problem) -> Problem:
    """An interactive problem's sample shows what both sides say. An interactor cannot read that."""
    dialogues = [case for case in problem.cases if case.sample and isinstance(case.answer, str)]
    kept = tuple(case for case in problem.cases if case not in dialogues)
    if dialogues and problem.checking.interactor:
        note = (
            f"set aside as a dialogue, which judge run lets you play: "
            f"{case_files.listed([case.name for case in dialogues])}; if it is an input for the "
            "interactor, delete its answer"
        )
        problem = problem._replace(notes=(*problem.notes, note))
    return problem._replace(cases=kept)


def _cases_in_any_subfolder(problem: Problem) -> case_files.Found:
    ignored = (*problem.streams, *case_files.PROGRAM_FOLDERS, _ADDED)
    found = case_files.scattered(problem.folder, anywhere=True, ignored=ignored)
    joined = case_files.beside(problem.folder, found.cases, [_ADDED])
    return case_files.Found(joined.cases, found.notes + joined.notes)


def _loose_cases(problem: Problem) -> case_files.Found:
    """Find the pairs outside `cases/` and `test/`. They count only if no cases are listed."""
    found = case_files.scattered(problem.folder, ignored=problem.streams)
    if not found.cases and (packed := case_files.only_zip(problem.folder)):
        found = _zipped_cases(packed)
    if problem.cases and found.cases:
        listed = case_files.listed([shown(str(case.input)) for case in found.cases])
        return case_files.Found(notes=(f"not used: {listed}; cases belong in cases/ or test/",))
    return found


def _zipped_cases(path: Path) -> case_files.Found:
    from judge.problem.unzip import unpacked

    folder = unpacked(path)
    found = case_files.scattered(folder, anywhere=True)
    if recognise(folder) in ("native", None):
        return found
    note = (
        f"{shown(path)} is a package, and only its pairs of files are used; "
        "name the zip itself to judge by its limits, checker and points"
    )
    return found._replace(notes=(*found.notes, note))


def _with_fields(problem: Problem, fields: Fields, sites: Collection[str]) -> Problem:
    """Put what problem.yaml states on top of what is inherited."""
    problem = _with_description(problem, fields, sites)._replace(
        limits=_limits(problem.limits, fields),
        checking=_checking(problem.checking, fields, problem.folder),
        streams=_streams(problem.streams, fields),
        stated=problem.stated | set(fields),
        notes=(*problem.notes, *_doubts_about_units(fields)),
    )
    if "validator" in fields:
        validator = _program(fields["validator"], "validator", problem.folder)
        programs = problem.programs._replace(validator=validator, validator_flags=())
        problem = problem._replace(programs=programs)
    if "cases" in fields:
        problem = problem._replace(cases=_cases(fields["cases"], problem.cases, problem.folder))
    _check_combination(problem.checking, fields)
    if "full_data" in fields:
        full_data = fields["full_data"].flag()
    else:
        full_data = problem.full_data or any(case.generate for case in problem.cases)
    return problem._replace(full_data=full_data, refusal=_refusal(problem, fields))


def _with_description(problem: Problem, fields: Fields, sites: Collection[str]) -> Problem:
    if node := fields.get("title"):
        problem = problem._replace(title=" ".join(node.text().split()))
    if node := fields.get("url"):
        problem = problem._replace(url=" ".join(node.text().split()))
    if node := fields.get("site"):
        problem = problem._replace(site=node.choice(sites) if node.text() else "")
    if node := fields.get("tags"):
        listed = node.value.split(",") if isinstance(node.value, str) else node.words()
        tags = dict.fromkeys(tag.strip() for tag in listed if tag.strip())
        problem = problem._replace(tags=tuple(tags))
    if node := fields.get("vars"):
        own = {name: _variable(value) for name, value in node.entries().items()}
        problem = problem._replace(variables={**problem.variables, **own})
    return problem


def _limits(limits: ProblemLimits, fields: Fields) -> ProblemLimits:
    if node := fields.get("time_limit"):
        limits = limits._replace(time=node.amount(units.SECONDS), time_multiplier=0, time_note="")
    if node := fields.get("memory_limit"):
        limits = limits._replace(memory=node.amount(units.MEBIBYTES))
    if node := fields.get("output_limit"):
        limits = limits._replace(output=node.amount(units.MEBIBYTES))
    return limits


def _doubts_about_units(fields: Fields) -> list[str]:
    notes: list[str] = []
    for key, unit in _LIMITS.items():
        node = fields.get(key)
        if node and node.text().strip().isdigit() and node.amount(unit.scales) >= unit.suspicious:
            node.note(notes, f"{node.text()} means {unit.name}; add a unit to be sure")
    return notes


def _checking(checking: Checking, fields: Fields, folder: Path) -> Checking:
    comparison = checking.comparison
    if node := fields.get("compare"):
        comparison = comparison._replace(mode=node.choice(("lines", "tokens", "exact")))
    if node := fields.get("tolerance"):
        tolerance = node.amount(zero=True)
        comparison = comparison._replace(absolute=tolerance, relative=tolerance)
    if node := fields.get("ignore_case"):
        comparison = comparison._replace(ignore_case=node.flag())
    if node := fields.get("checker"):
        checking = checking._replace(checker=_program(node, "checker", folder), trimmed=False)
    if node := fields.get("interactor"):
        checking = checking._replace(interactor=_program(node, "interactor", folder))
    if node := fields.get("several_answers"):
        checking = checking._replace(several_answers=node.flag())
    if node := fields.get("protocol"):
        checking = checking._replace(protocol=_PROTOCOLS[node.choice(_PROTOCOLS)])
    if node := fields.get("checker_points"):
        checking = checking._replace(points=_POINTS_UNITS[node.choice(_POINTS_UNITS)])
    return checking._replace(comparison=comparison)


def _program(node: Node, role: str, folder: Path) -> Path:
    path = folder / node.text()
    if not node.text() or not path.exists():
        node.fail(f'there is no {role} file "{node.text()}" in this folder')
    return path


def _streams(inherited: Streams, fields: Fields) -> Streams:
    def name_of(key: str, otherwise: str) -> str:
        if key not in fields:
            return otherwise
        name = fields[key].text().strip()
        if name and not is_file_name(name):
            fields[key].fail(f"{key} must be a file's name with no folder, such as sort.in")
        return name

    return Streams(
        name_of("input_file", inherited.input_file), name_of("output_file", inherited.output_file)
    )


def _check_combination(checking: Checking, fields: Fields) -> None:
    if not checking.interactor:
        return
    if node := fields.get("input_file") or fields.get("output_file"):
        node.fail(f"{node.key} and an interactor exclude each other; remove one")
    if checking.protocol == "kattis" and checking.checker:
        _first(fields, "checker", "protocol", "interactor").fail(
            "in the Kattis protocol the interactor gives the verdict; remove the checker"
        )
    if checking.protocol == "cms":
        _first(fields, "interactor", "protocol").fail(
            "judge does not run CMS' communication managers; use a testlib interactor"
        )


def _first(fields: Fields, *keys: str) -> Node:
    return next(fields[key] for key in keys if key in fields)


def _refusal(problem: Problem, fields: Fields) -> Refusal | None:
    node = fields.get("interactive")
    if node and node.flag() and not problem.checking.interactor:
        return Refusal(
            f"{node.file}:{node.line}: an interactive problem needs an interactor; "
            "judge new --with interactor starts one, and judge run lets you play its part"
        )
    says_how_to_check = fields.keys() & {"checker", "compare", "tolerance"}
    needs_no_checker = says_how_to_check or problem.checking.several_answers
    if problem.refusal and problem.refusal.lacks_checker and needs_no_checker:
        return None
    return problem.refusal


def _scoring(listed: Node, cases: tuple[Case, ...]) -> Scoring | None:
    groups: dict[str, Group] = {}
    names = [case.name for case in cases]
    for number, node in enumerate(listed.items(), 1):
        group = _group(node, f"group-{number}", names)
        if group.name in groups:
            node.fail(f'repeated group name "{group.name}"')
        groups[group.name] = group
    return sum_of(groups.values()) if groups else None


def _group(node: Node, default_name: str, case_names: list[str]) -> Group:
    from fnmatch import fnmatchcase

    fields = node.fields(("name", "points", "cases"))
    if "points" not in fields or "cases" not in fields or not fields["cases"].words():
        node.fail('a group needs "points" and "cases", such as {points: 30, cases: [small-*]}')
    members: set[str] = set()
    for pattern in fields["cases"].words():
        found = {name for name in case_names if name == pattern or fnmatchcase(name, pattern)}
        if not found:
            fields["cases"].fail(unknown("case", pattern, case_names))
        members |= found
    return subtask(
        fields["name"].text() if "name" in fields else default_name,
        fields["points"].amount(zero=True),
        [name for name in case_names if name in members],
    )


def _variable(node: Node) -> object:
    if isinstance(node.value, list):
        return [_variable(item) for item in node.items()]
    return template_value(node.text())


def _cases(listed: Node, inherited: tuple[Case, ...], home: Path) -> tuple[Case, ...]:
    cases = {case.name: case for case in inherited}
    for number, node in enumerate(listed.items(), len(inherited) + 1):
        fields = node.fields(_CASE_KEYS)
        name = fields["name"].text().strip() if "name" in fields else ""
        name = name or f"case-{number}"
        if "generate" in fields:
            case = _generated(name, fields, home)
        else:
            case = _typed(name, fields, node)
        if name in cases:
            fields.get("name", node).fail(f'repeated case name "{name}"')
        cases[name] = case
    return tuple(cases.values())


def _typed(name: str, fields: Fields, node: Node) -> Case:
    if "seed" in fields:
        fields["seed"].fail('"seed" needs "generate"')
    if "input" not in fields and "output" not in fields:
        node.fail('a case needs "input" or "generate"')
    given = _case_text(fields.get("input")) or b""
    return Case(name, given, _case_text(fields.get("output")), case_files.is_sample(name))


def _generated(name: str, fields: Fields, home: Path) -> Case:
    function = fields["generate"].text().strip()
    if "input" in fields:
        fields["input"].fail('a case has "input" or "generate", not both')
    if not re.fullmatch(r"\w+", function):
        fields["generate"].fail("generate must name a function in generator.py")
    seed = fields["seed"].integer() if "seed" in fields else 0
    answer = _case_text(fields.get("output"))
    return Case(name, answer=answer, generate=function, seed=seed, home=home)


def _case_text(node: Node | None) -> bytes | None:
    if node is None:
        return None
    text = node.text()
    if node.doubt:
        node.fail(node.doubt)
    if text and not text.endswith("\n"):
        text += "\n"
    return text.encode(errors="replace")
