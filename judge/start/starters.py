"""The file that a solution starts from."""

from __future__ import annotations

import re
from pathlib import Path

from judge import host
from judge.config.languages import Language
from judge.config.workspace import Workspace
from judge.errors import UserError, shown
from judge.problem import locate
from judge.problem.model import Problem
from judge.render.submission import Target, kit_for
from judge.render.templates import snippet_function
from judge.storage import files
from judge.text.encoding import encode, read_text


def write(problem: Problem, language: Language, workspace: Workspace) -> tuple[Path, bool]:
    """Return the problem's solution in this language, and whether it is new."""
    from judge.render.jinja import evaluate

    for path in locate.programs("solution", problem.folder, workspace):
        if language in workspace.settings.languages_of(path):
            return path, False
    path = problem.folder / f"solution{language.extension}"
    text = ""
    template = workspace.template(f"{path.name}.j2", path.name)
    if template and template.suffix != ".j2":
        text = read_text(template)
    elif template:
        safe = problem._replace(title=_in_comment(problem.title), url=_in_comment(problem.url))
        target = Target(language, workspace.settings.site_named(problem.site), safe.template_values)
        values = {**target.values, "snippet": snippet_function(kit_for(target, workspace))}
        values["read_input"] = lambda: _reader(problem, language)
        text = evaluate(read_text(template), shown(template), values)
    locate.note_starter(path, encode(text))
    return path, files.write(path, encode(text))


def _reader(problem: Problem, language: Language) -> str:
    """Return the code that reads the input; nothing if the format is unknown."""
    from judge.inputs import formats
    from judge.inputs.code.languages import writer_for

    try:
        return "\n".join(writer_for(formats.described(problem), language.family).body())
    except UserError:
        return ""


def _in_comment(text: str) -> str:
    """Make a web page's text harmless inside a comment of any language."""
    flat = "".join(letter if letter.isprintable() else " " for letter in text)
    flat = re.sub(r"\\|\?\?/", "/", flat).replace("*/", "* /")
    return re.sub(r"(coding|vim?|ex)([:=])", r"\1 \2", flat)


def open_in_editor(path: Path, workspace: Workspace, *, wait: bool) -> None:
    """Run the `editor` of judge.yaml. Only one that is waited for gets the terminal."""
    import subprocess

    words = workspace.settings.editor
    if not words:
        return
    if not any("{file}" in word for word in words):
        words = (*words, "{file}")
    command = [word.replace("{file}", str(path.resolve())) for word in words]
    try:
        quiet = None if wait else subprocess.DEVNULL
        editor = subprocess.Popen(
            host.spawnable(command), stdin=quiet, stdout=quiet, start_new_session=not wait
        )
    except OSError as error:
        raise UserError(f'the editor "{words[0]}" in judge.yaml: {error.strerror}') from None
    if wait:
        editor.wait()
