"""A page as statement.md, which reads back as the same page."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from judge.inputs.statement.page import Block, Page, Paragraph
from judge.inputs.statement.sources.headings import REPAIRS
from judge.inputs.statement.sources.spelling import SIGNS, pieces


def as_markdown(page: Page) -> str:
    return "\n\n".join(_paragraphs(page)) + "\n"


def _paragraphs(page: Page) -> Iterator[str]:
    if page.title:
        yield f"# {_line(page.title)}"
    if page.time_limit:
        yield f"Time limit: {page.time_limit:.12g} s"
    if page.memory_limit:
        yield f"Memory limit: {page.memory_limit:.12g} MiB"
    if page.input_file:
        yield f"Input file: {page.input_file}"
    if page.output_file:
        yield f"Output file: {page.output_file}"
    yield from _section("Statement", page.legend)
    yield from _section("Input", page.input)
    yield from _section("Constraints", page.constraints)
    yield from _section("Output", page.output)
    for number, sample in enumerate(page.samples, 1):
        yield f"## Sample input {number}\n\n{_fenced(sample.input)}"
        yield f"## Sample output {number}\n\n{_fenced(sample.output)}"
    yield from _section("Notes", page.notes)
    if page.repairs:
        yield f"## {REPAIRS}"
        yield from map(_escaped, page.repairs)


def _section(heading: str, blocks: Iterable[Block]) -> Iterator[str]:
    if blocks:
        yield f"## {heading}"
    for block in blocks:
        if isinstance(block, Paragraph):
            yield _line(block.text)
        else:
            yield _fenced("".join(f"{line}\n" for line in block.lines))


def _fenced(text: str) -> str:
    longest = max(map(len, re.findall("`+", text)), default=0)
    fence = "`" * max(3, longest + 1)
    return f"{fence}\n{text}{fence}"


def _line(text: str) -> str:
    line = ""
    for piece, is_prose in pieces(text):
        line += _escaped(_with_signs(piece)) if is_prose else piece
    # These would start a heading, a quotation, a list or a rule.
    return re.sub(r"^(?:\d+(?=[.)](?: |$))|(?=[#>+=-]))", r"\g<0>\\", line)


def _with_signs(prose: str) -> str:
    """Outside a formula, a viewer would not draw TeX's commands."""
    return re.sub(r"(?<!\S)\\[a-zA-Z]+(?!\S)", lambda name: SIGNS.get(name[0], [name[0]])[0], prose)


def _escaped(prose: str) -> str:
    return re.sub(r"[*`~\[]|\\(?![a-zA-Z])|<(?! )|&(?=[\w#])|(?<![A-Za-z0-9])_", r"\\\g<0>", prose)
