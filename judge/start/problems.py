"""A problem's folder, with its starter file."""

from __future__ import annotations

import re
from pathlib import Path

import yaml

from judge import files
from judge.encoding import read_text
from judge.errors import UserError, shown
from judge.languages import Language
from judge.problem import locate, native
from judge.problem.model import Problem
from judge.render.jinja import evaluate
from judge.render.submission import Target, kit_for
from judge.render.templates import snippet_function
from judge.workspace import KIT_PROBLEMS, Workspace

Written = list[tuple[Path, bool]]  # each file, and whether it is new


def create(name: str, language: Language, workspace: Workspace) -> Written:
    """Start the problem with this id or address; for one of the kit's, take its statement."""
    url = site = ""
    if name.startswith(("http://", "https://")):
        from judge.problem.urls import identify

        url, (name, site) = name, identify(name, "")
    name = name.removeprefix("problems/").rstrip("/")
    if not re.fullmatch(r"\w[\w.+ -]*(/\w[\w.+ -]*){0,3}", name):
        raise UserError(f'"{name}" is no problem id; write one such as codeforces/1234a')
    folder = workspace.own_folder(name)
    if not site and name.partition("/")[0] in workspace.settings.sites:
        site = name.partition("/")[0]
    if name in native.kit_ids():
        written = _extending(name, folder)
    elif locate.is_problem(folder):
        written = []
    else:
        text = _description(Problem(name, folder, name, site, url), interactive=False)
        written = [_write(folder / "problem.yaml", text + _EXAMPLE_CASE)]
    return written + _starter(locate.read(folder, workspace, name), language, workspace)


_EXAMPLE_CASE = """cases:
#  - name: sample-1
#    input: |
#      1 2
#    output: |
#      3
"""


def receive(
    problem: Problem, interactive: bool, language: Language, workspace: Workspace
) -> Written:
    """Store a problem from the browser. Sent again, it adds only the samples that are missing."""
    folder = workspace.own_folder(problem.id)
    problem = problem._replace(folder=folder)
    if problem.id in native.kit_ids():
        written = _extending(problem.id, folder)
    else:
        written = [_write(folder / "problem.yaml", _description(problem, interactive))]
    cases = folder / "cases"
    for case in problem.cases:
        assert isinstance(case.input, bytes) and isinstance(case.answer, bytes)
        written.append(_write(cases / f"{case.name}.in", case.input))
        # An answer that the user took away stays away; an empty one means that the page had none.
        if written[-1][1] and case.answer and not (cases / f"{case.name}.ans").exists():
            written.append(_write(cases / f"{case.name}.out", case.answer))
    return written + _starter(problem, language, workspace)


def _write(path: Path, content: str | bytes) -> tuple[Path, bool]:
    return path, files.write(path, content)


def _extending(name: str, folder: Path) -> Written:
    text = f"extends: {name}  # the kit's limits and cases; keys added here go on top\n"
    statement = (KIT_PROBLEMS / name / "statement.md").read_bytes()
    return [_write(folder / "problem.yaml", text), _write(folder / "statement.md", statement)]


def _description(problem: Problem, interactive: bool) -> str:
    fields = {
        "title": problem.title,
        "site": problem.site,
        "url": problem.url,
        "time_limit": problem.time_limit,
        "memory_limit": int(problem.memory_limit),
        "interactive": interactive,
    }
    stated = {key: value for key, value in fields.items() if value}
    return yaml.safe_dump(stated, allow_unicode=True, sort_keys=False, width=10_000)


def _in_comment(text: str) -> str:
    """Make a web page's text harmless inside a comment of any language."""
    flat = "".join(letter if letter.isprintable() else " " for letter in text)
    flat = re.sub(r"\\|\?\?/", "/", flat).replace("*/", "* /")
    return re.sub(r"(coding|vim?|ex)([:=])", r"\1 \2", flat)


def _starter(problem: Problem, language: Language, workspace: Workspace) -> Written:
    for path in locate.programs("solution", problem.folder, workspace):
        if language in workspace.settings.languages_of(path):
            return [(path, False)]
    text = ""
    if template := workspace.template(f"solution{language.extension}.j2"):
        safe = problem._replace(title=_in_comment(problem.title), url=_in_comment(problem.url))
        target = Target(language, workspace.settings.site_named(problem.site), safe.template_values)
        kit = kit_for(language, workspace)
        values = {**target.values, "snippet": snippet_function(kit)}
        text = evaluate(read_text(template), shown(template), values)
    return [_write(problem.folder / f"solution{language.extension}", text)]
