"""The one jinja2 environment. Importing it costs 80 ms, so callers import it late."""

from __future__ import annotations

import traceback
from collections.abc import Mapping
from types import SimpleNamespace

from jinja2 import StrictUndefined, TemplateSyntaxError, UndefinedError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from judge.errors import UserError, unknown


def evaluate(text: str, file: str, values: Mapping[str, object]) -> str:
    """Render a template in the sandbox. Dictionaries among the values are read with a dot."""
    environment = ImmutableSandboxedEnvironment(
        undefined=StrictUndefined, keep_trailing_newline=True, autoescape=False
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
