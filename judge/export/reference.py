"""The kit's reference, made from the headers: `python -m judge.export.reference`.

It writes a page for each topic, docs/kit/TOPIC.md, and their index in docs/kit.md.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from pathlib import Path

from judge.config.workspace import KIT_SNIPPETS
from judge.export.methods import read_methods
from judge.render.header import Header, read_header
from judge.render.kit import Kit, Snippet
from judge.render.routines import example
from judge.storage import files

INDEX = KIT_SNIPPETS.parent / "docs" / "kit.md"
FOLDER = INDEX.with_suffix("")
BEGIN = "<!-- begin reference: made by `python -m judge.export.reference` -->\n"
END = "<!-- end reference -->\n"
_LANGUAGES = {".py": "Python", ".hpp": "C++"}
_FENCES = {".py": "python", ".hpp": "cpp"}

Routines = dict[str, list[Snippet]]  # each name's versions, Python first


def pages(index: str) -> dict[Path, str]:
    """Return the text of every page. Of `index`, only the part between its markers is made anew."""
    topics = _topics()
    before, rest = index.split(BEGIN)
    _, after = rest.split(END)
    rows = []
    for topic, routines in topics.items():
        page = f"kit/{topic}.md"
        rows.append([f"[{topic}]({page})", _links(routines, page)])
    table = _table(["topic", "routines"], rows)
    made = {INDEX: f"{before}{BEGIN}\n{table}\n\n{END}{after}"}
    for topic, routines in topics.items():
        made[FOLDER / f"{topic}.md"] = "\n\n".join(_page(topic, routines)) + "\n"
    return made


def _topics() -> dict[str, Routines]:
    snippets: list[Snippet] = []
    for extension in _LANGUAGES:
        snippets += Kit([KIT_SNIPPETS], extension).by_name.values()
    topics: dict[str, Routines] = {}
    for snippet in sorted(snippets, key=lambda each: (each.topic, each.name.casefold())):
        topics.setdefault(snippet.topic, {}).setdefault(snippet.name, []).append(snippet)
    return topics


def _page(topic: str, routines: Routines) -> Iterator[str]:
    yield "<!-- made by `python -m judge.export.reference` from the snippets' headers -->"
    yield f"# The kit: {topic}"
    yield _introduction(topic)
    yield "[The kit](../kit.md) says how to use a routine, and which conventions all share."
    yield _links(routines, "")
    for name, versions in routines.items():
        yield f"## {name}"
        yield from _routine(versions)
        if rows := list(_method_rows(versions)):
            yield _table(["method", "contract", "range", "time"], rows)
        for snippet in versions:
            yield from _example(snippet)


def _introduction(topic: str) -> str:
    """Return the docstring of a topic's package, which holds what its routines have in common."""
    source = (KIT_SNIPPETS / topic / "__init__.py").read_text(encoding="utf-8")
    return ast.get_docstring(ast.parse(source)) or ""


def _example(snippet: Snippet) -> Iterator[str]:
    if text := example(snippet):
        language = _LANGUAGES[snippet.path.suffix]
        yield f"<details><summary>Example in {language}</summary>"
        yield f"```{_FENCES[snippet.path.suffix]}\n{text}```"
        yield "</details>"


def _sources(snippet: Snippet) -> str:
    """Link to a routine's file, and to its short form if it has one."""
    folder = f"../../snippets/{snippet.topic}"
    links = f"[{_LANGUAGES[snippet.path.suffix]}]({folder}/{snippet.path.name})"
    if snippet.short_path.is_file():
        links += f" ([short]({folder}/short/{snippet.path.name}))"
    return links


def _routine(versions: list[Snippet]) -> Iterator[str]:
    headers = [read_header(snippet) for snippet in versions]
    yield from _passages(headers[0].summary, headers[-1].summary)
    rows = []
    for snippet, header in zip(versions, headers, strict=True):
        rows.append(
            [
                _sources(snippet),
                f"`{header.signature}`",
                _escaped(header.range.removesuffix(".")),
                _escaped(header.time.removesuffix(".")),
            ]
        )
    yield _table(["", "call", "range", "time"], rows)


def _method_rows(versions: list[Snippet]) -> Iterator[list[str]]:
    methods: dict[str, list[Header]] = {}
    for snippet in versions:
        for name, header in read_methods(snippet).items():
            methods.setdefault(name, []).append(header)
    for headers in methods.values():
        yield [
            "<br>".join(f"`{header.signature}`" for header in headers),
            _merged([header.summary for header in headers]),
            _merged([header.range.removesuffix(".") for header in headers]),
            _merged([header.time.removesuffix(".") for header in headers]),
        ]


def _merged(texts: list[str]) -> str:
    return "<br>".join(_passages(texts[0], texts[-1]))


def _passages(python: str, cpp: str) -> Iterator[str]:
    """Yield the sentences that both texts share once, and the others under their language."""
    in_python = _sentences(python)
    in_cpp = _sentences(cpp)
    matcher = SequenceMatcher(None, _comparable(in_python), _comparable(in_cpp))
    for kind, python_start, python_end, cpp_start, cpp_end in matcher.get_opcodes():
        of_python = _escaped(" ".join(in_python[python_start:python_end]))
        of_cpp = _escaped(" ".join(in_cpp[cpp_start:cpp_end]))
        if kind == "equal":
            yield of_python
            continue
        if of_python:
            yield f"Python: {of_python}"
        if of_cpp:
            yield f"C++: {of_cpp}"


def _sentences(text: str) -> list[str]:
    """Cut after each full stop, but not after `...` or inside a code span."""
    return re.split(r"(?<=\.)(?<!\.\.) (?=[^`]*(?:`[^`]*`[^`]*)*$)", text)


def _comparable(sentences: list[str]) -> list[str]:
    """C++ writes a tuple in braces, and its truth values in lower case."""
    as_tuples = str.maketrans("{}", "()")
    return [sentence.translate(as_tuples).lower().removesuffix(".") for sentence in sentences]


def _links(names: Iterable[str], page: str) -> str:
    return ", ".join(f"[{name}]({page}#{name.lower()})" for name in names)


def _table(titles: list[str], rows: Iterable[list[str]]) -> str:
    rule = "|---" * len(titles) + "|"
    return "\n".join([_table_row(titles), rule, *map(_table_row, rows)])


def _table_row(cells: list[str]) -> str:
    return "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"


def _escaped(text: str) -> str:
    """Keep a*x and ModInt<> from being read as markup. Code spans need no help."""

    def escape(match: re.Match[str]) -> str:
        return match["code_span"] or "\\" + match[0]

    return re.sub(r"(?P<code_span>`[^`]*`)|[*$\\]|<(?![ =])", escape, text)


if __name__ == "__main__":
    for path, page in pages(INDEX.read_text(encoding="utf-8")).items():
        files.write(path, page, replace=True)
