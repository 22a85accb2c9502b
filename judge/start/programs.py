"""Starters for a problem's own programs. Each reads the input, and stops where its rule belongs.

Until that rule is written the program fails, so that it can never vouch for anything.
"""

from __future__ import annotations

from typing import Literal, get_args

from judge.config.languages import Language
from judge.config.workspace import Workspace
from judge.errors import UserError, shown
from judge.inputs import formats
from judge.inputs.code.jury import GeneratorWriter, TokensWriter
from judge.inputs.code.languages import require_counts, writer_for
from judge.inputs.code.writer import indented
from judge.inputs.language import named_values, printing
from judge.inputs.language.description import UNREAD, Description
from judge.inputs.language.model import Format, Trait
from judge.problem import locate
from judge.problem.model import Problem
from judge.render.jinja import evaluate
from judge.start import keys
from judge.start.problems import Written
from judge.storage import files
from judge.text.encoding import encode, read_text

Kind = Literal["brute", "checker", "interactor", "validator", "generator"]
KINDS: tuple[Kind, ...] = get_args(Kind)
_ADVICE: dict[Kind, tuple[str, ...]] = {
    "brute": ("Try everything, and print the answer.",),
    "checker": (
        "Read all of the output, and require what the statement does. For example:",
        "x = output.integer(1, 100)",
        'require(x % 2 == 0, f"{x} is odd")',
    ),
    "interactor": (
        "Answer each query, and return once the solution is right. For example:",
        "query = solution.integer(1, 100)",
        'solution.send("less" if secret < query else "more")',
        'require(asked <= 20, "too many queries")',
    ),
    "validator": ("For example:", 'require(sum(a) % 2 == 0, "the sum is odd")'),
    "generator": ("Above, only plain bounds are kept. Make it keep every rule of the statement.",),
}


def write(
    kind: Kind, problem: Problem, language: Language, workspace: Workspace
) -> tuple[Written, list[str]]:
    """Return the files, with the program last, and notes for the user."""
    is_named_by_key = kind in ("checker", "interactor")
    if is_named_by_key and not problem.takes_our_keys:
        raise UserError(f"{problem.id} keeps its own settings, so it cannot be given a {kind}")
    folder = locate.writable_folder(problem, workspace)
    written: Written = []
    notes = []
    path = next(iter(locate.programs(kind, folder, workspace)), None)
    is_new = path is None
    if path is None:
        extension = ".cpp" if kind == "brute" and language.family == "cpp" else ".py"
        path = folder / f"{kind}{extension}"
        described = None
        try:
            described = formats.described(problem)
            body = _body(kind, described, extension)
        except UserError as error:
            if kind == "validator":
                raise UserError(f"a validator needs {formats.FILE}: {error}") from None
            if kind != "interactor":  # its input is for the user to invent
                notes.append(f"{path.name} does not read the input yet: {error}")
            body = _work(kind, extension)
            described = None
        if described and kind == "validator" and not formats.file_of(problem):
            written.append(
                (folder / formats.FILE, files.write(folder / formats.FILE, _text(problem)))
            )
        if described and described.guessed:
            notes.append("the input's layout is a guess from the samples, so check it")
        template = workspace.template(f"{path.name}.j2")
        assert template
        names = ", ".join(named_values.fields_by_name(described.plan)) if described else ""
        values = {"body": "\n".join(indented(body)), "names": names}
        files.write(path, encode(evaluate(read_text(template), shown(template), values)))
    settings = problem.folder / "problem.yaml"
    if is_named_by_key and keys.put(settings, {kind: path.name}):
        written.append((settings, True))
    return [*written, (path, is_new)], notes


def _text(problem: Problem) -> bytes:
    """A guess's bounds are left out, or they would pass for the statement's."""
    if drafted := formats.drafted(problem):
        return encode(drafted.text)
    guess = formats.described(problem).plan.format
    traits = tuple(rule for rule in guess.rules if isinstance(rule, Trait))
    text = printing.as_text(guess._replace(rules=traits))
    return encode(f"{text}\n{UNREAD} This is a guess. Put in the statement's bounds.\n")


def _work(kind: Kind, extension: str) -> list[str]:
    if extension == ".cpp":
        return [*(f"// {line}" for line in _ADVICE[kind]), 'throw logic_error("write the rule");']
    return [*(f"# {line}" for line in _ADVICE[kind]), 'raise NotImplementedError("write the rule")']


def _body(kind: Kind, described: Description, extension: str) -> list[str]:
    work = _work(kind, extension)
    if kind == "validator":
        return work
    require_counts(described)
    if kind == "brute":
        return writer_for(described, "cpp" if extension == ".cpp" else "python", work).body()
    if kind != "generator":
        return TokensWriter(described, work).body()
    rules = printing.as_text(Format((), described.plan.format.rules)).split("\n")
    listed = [f"#   {rule}" for rule in rules if rule and not described.guessed]
    return [*GeneratorWriter(described).body(), *work[:-1], *listed, work[-1]]
