"""A statement as one text in one spelling, whichever site and form it came from.

A formula stands between dollar signs, in TeX without its fonts and spacing. Its powers and
subscripts are explicit, as in `$1 \\le a_i \\le 2 \\cdot 10^{5}$`. A literal, such as a letter of a
grid, stands between backquotes. Plain text does not show where its formulas are, so there they may
lack the dollar signs, and a subscript may be flat, as in `ai`.
"""

from __future__ import annotations

from judge.records import NamedTuple


class Paragraph(NamedTuple):
    """A paragraph, or an item of a list, as one line."""

    text: str


class Display(NamedTuple):
    """Lines that are set apart, such as a block that shows the input's layout."""

    lines: tuple[str, ...]


Block = Paragraph | Display


class Sample(NamedTuple):
    input: str
    output: str


class Page(NamedTuple):
    title: str = ""
    legend: tuple[Block, ...] = ()
    input: tuple[Block, ...] = ()
    constraints: tuple[Block, ...] = ()  # if they have a section of their own
    output: tuple[Block, ...] = ()
    notes: tuple[Block, ...] = ()  # all other sections, such as those on subtasks and samples
    samples: tuple[Sample, ...] = ()
    time_limit: float | None = None  # seconds
    memory_limit: float | None = None  # MiB
    repairs: tuple[str, ...] = ()  # for the user: what was read otherwise than it stood, and how
    input_file: str = ""  # if the program must read it in place of standard input
    output_file: str = ""
