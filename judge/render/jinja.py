"""The one jinja2 environment. Importing it costs 80 ms, so callers import it late."""

from __future__ import annotations

import re
import traceback
from collections.abc import Iterator, Mapping, Sequence
from types import SimpleNamespace

from jinja2 import StrictUndefined, TemplateSyntaxError, UndefinedError
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.sandbox import ImmutableSandboxedEnvironment

from judge.errors import UserError, unknown
from judge.render import listing
from judge.render.listing import Line


class _LineMarks(Extension):
    """Ends each line of a template's own text with its number."""

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type == "data":
                *whole, rest = token.value.split("\n")
                marked = (f"{row}\0{number}\n" for number, row in enumerate(whole, token.lineno))
                token = token._replace(value="".join(marked) + rest)
            yield token


def traced(text: str, file: str, values: Mapping[str, object]) -> list[Line]:
    """Render a template, and tell for each line of the result which line of it wrote that."""
    lines = listing.split(evaluate(text, file, values), file)
    try:  # marks could change what a filter sees, so the text itself comes from a plain run
        marked = evaluate(text + "\n", file, values, [_LineMarks]).split("\n")
    except UserError:
        return lines
    number = text.count("\n") + 1
    for index in range(min(len(lines), len(marked)))[::-1]:
        if mark := re.search(r"\0(\d+)$", marked[index]):
            number = int(mark[1])
        lines[index] = lines[index]._replace(number=number)
    return lines


def evaluate(
    text: str, file: str, values: Mapping[str, object], extensions: Sequence[type[Extension]] = ()
) -> str:
    """Render a template in the sandbox. Dictionaries among the values are read with a dot."""
    environment = ImmutableSandboxedEnvironment(
        undefined=StrictUndefined,
        keep_trailing_newline=True,
        autoescape=False,
        extensions=extensions,
    )
    context = {
        name: SimpleNamespace(**value) if isinstance(value, dict) else value
        for name, value in values.items()
    }
    try:
        return environment.from_string(text).render(context)
    except TemplateSyntaxError as error:
        raise UserError(f"{file}:{error.lineno}: broken template: {error.message}") from None
    except Exception as error:  # a template's expressions can raise anything
        frames = traceback.extract_tb(error.__traceback__)
        line = next((each.lineno for each in frames[::-1] if each.filename == "<template>"), 1)
        raise UserError(f"{file}:{line}: {_cause(error, values)}") from None


def _cause(error: Exception, values: Mapping[str, object]) -> str:
    if isinstance(error, UserError):
        return str(error)
    if not isinstance(error, UndefinedError):
        return f"broken template: {error}"
    name = str(error).split("'")[-2]
    if "attribute" in str(error):
        inner = [key for value in values.values() if isinstance(value, dict) for key in value]
        return unknown("attribute", name, inner)
    return f"{unknown('template value', name, values)} (set one with --set {name}=VALUE)"
