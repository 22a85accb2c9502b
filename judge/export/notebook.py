"""The kit as one self-contained HTML page, to search on screen or to print."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup
from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import get_lexer_by_name

from judge.export.chapter import Chapter
from judge.render.search import phrases_for


def as_html(chapters: Sequence[Chapter], printed: Sequence[Chapter]) -> str:
    """The first chapter is shown when the page opens. Paper gets `printed` in their place."""
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, keep_trailing_newline=True
    )
    environment.filters.update(
        highlighted=_highlighted, language=_language, made_for=_made_for, phrases=phrases_for
    )
    page = Path(__file__).with_name("notebook.html.j2").read_text(encoding="utf-8")
    return environment.from_string(page).render(chapters=chapters, printed=printed)


def _highlighted(code: str, filetype: str) -> Markup:
    return Markup(highlight(code, get_lexer_by_name(filetype), HtmlFormatter(nowrap=True)))


def _language(chapter: Chapter) -> str:
    return "C++" if chapter.filetype == "cpp" else "Python"


def _made_for(chapter: Chapter) -> str:
    """Say what the code was rendered for, so that a printed page shows it too."""
    target = chapter.target
    if chapter.filetype == "cpp":
        version = f"C++{target.site.cpp}"
    else:
        is_pypy = target.language.name == "pypy" or target.site.python_is_pypy
        interpreter = "PyPy" if is_pypy else "Python"
        major, minor = target.python
        version = f"{interpreter} {major}.{minor}"
    facts = [version]
    if target.site.name:
        facts.append(target.site.name)
    if target.short:
        facts.append("short forms")
    for name, value in target.variables.items():
        if name != "problem":
            facts.append(f"{name} = {value}")
    return ", ".join(facts)
