"""Sorts the parts of a text into the sections of a page. Every reader ends here."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable

from judge.inputs.statement.page import Block, Display, Page, Paragraph, Sample
from judge.inputs.statement.sources import limits
from judge.inputs.statement.sources.headings import Section, section_of
from judge.inputs.statement.sources.spelling import spelled
from judge.records import NamedTuple


class Heading(NamedTuple):
    text: str
    level: int = 2


class Prose(NamedTuple):
    text: str


class Preformatted(NamedTuple):
    text: str
    verbatim: str  # without the marks of formulas and literals, in case it is a sample


Part = Heading | Prose | Preformatted
_IN_SAMPLES: dict[Section, Section] = {"input": "sample input", "output": "sample output"}
_DEEPEST = 9
_NO_BLOCK = "a sample that is not set as a block of code is left out"
_NOT_PARTED = "the examples are not parted into inputs and outputs, so no sample is taken from them"
_REMARK = (
    r"(?im)^ *(?:explanation|notes?|hints?|comments?|warning|output details)\b.*:"
    r"|\n\n+(?-i:[A-Z][a-z]+ [a-z]+ .*\.$)"
)
_SIDE = r"^ *(?:sample )?{}(?: ?#?\d+)?:? *(?:\n|\Z)"
_ONE_BLOCK = re.compile(  # as on SPOJ
    rf"(?ims){_SIDE.format('input')}(.*?){_SIDE.format('output')}(.*?)(?={_SIDE.format('input')}|\Z)"
)


def text_of(parts: Iterable[Part]) -> str:
    return "\n".join(part.text for part in parts)


def page_of(parts: list[Part], title: str = "") -> Page:
    sorter = _Sorter(spelled(title))
    for part in parts:
        sorter.add(part)
    sorter.give_up_sample_in_prose()
    if sorter.has_stray_block and not sorter.samples:
        sorter.repairs.append(_NOT_PARTED)
    text = text_of(parts)
    blocks = sorter.blocks
    return Page(
        title=sorter.title,
        legend=tuple(blocks["legend"]),
        input=tuple(blocks["input"]),
        constraints=tuple(blocks["constraints"]),
        output=tuple(blocks["output"]),
        notes=tuple(blocks["notes"]),
        samples=tuple(sorter.samples),
        time_limit=limits.time_limit(text),
        memory_limit=limits.memory_limit(text),
        input_file=limits.stream_file("input", text),
        output_file=limits.stream_file("output", text),
        repairs=tuple(dict.fromkeys(sorter.repairs)),
    )


class _Sorter:
    def __init__(self, title: str) -> None:
        self.title = title
        self.blocks: dict[Section, list[Block]] = defaultdict(list)
        self.samples: list[Sample] = []
        self.repairs: list[str] = []
        self.has_stray_block = False  # among the samples, but taken for none
        self._section: Section = "legend"
        self._level = _DEEPEST  # of the heading that opened the section
        self._seen: set[Section] = set()
        # Each with its sample's number, if it has one. A table has both headings before both texts.
        self._awaited: list[tuple[Section, str]] = []
        self._inputs: dict[str, str] = {}  # of samples, by number, until their outputs come
        self._has_prose_for_sample = False  # since the heading of the text that is awaited

    def add(self, part: Part) -> None:
        if isinstance(part, Preformatted):
            self._add_preformatted(part)
            return
        level = part.level if isinstance(part, Heading) else _DEEPEST
        text = spelled(part.text)
        if section := section_of(text):
            self._open(section, text, level)
        elif self._section == "repairs":
            self.repairs.append(" ".join(part.text.split()))
        elif isinstance(part, Heading) and text:
            self._add_unknown_heading(text, level)
        elif text and not limits.is_only_limits(text):
            self._has_prose_for_sample = bool(self._awaited)
            self._append(Paragraph(text))

    def give_up_sample_in_prose(self) -> None:
        """Prose has lost its line breaks, and the next block of code is another sample's."""
        if self._awaited and self._has_prose_for_sample:
            self._awaited.clear()
            self._inputs.clear()
            if _NO_BLOCK not in self.repairs:
                self.repairs.append(_NO_BLOCK)
        self._has_prose_for_sample = False

    def _open(self, section: Section, heading: str, level: int) -> None:
        self.give_up_sample_in_prose()
        # The same word heads a sample's input, and the section on the input.
        is_inner = section in self._seen or level > self._level or level == _DEEPEST
        if self._section == "samples" and is_inner:
            section = _IN_SAMPLES.get(section, section)
        if section in ("sample input", "sample output"):
            self._awaited.append((section, "".join(re.findall(r"\d+", heading))))
            self._section = "samples"
            return
        if section == "legend" and self._seen <= {"skipped"}:
            self.blocks["legend"].clear()  # what stood above the statement
        self._seen.add(section)
        self._awaited.clear()
        self._section = section
        self._level = level
        if section == "other":
            self._append(Paragraph(heading))

    def _add_unknown_heading(self, text: str, level: int) -> None:
        if not self._seen and self.title in ("", text):
            self.title = text
            return
        has_begun = bool(self._seen - {"legend", "skipped"})
        if has_begun and level <= self._level:
            self._section = "notes"
        self._append(Paragraph(text))

    def _add_preformatted(self, part: Preformatted) -> None:
        if self._awaited:
            self._has_prose_for_sample = False
            side, number = self._awaited.pop(0)
            self._add_to_sample(side, part.verbatim, number)
        elif self._section == "samples" and (found := _ONE_BLOCK.findall(part.verbatim)):
            for given, answer in found:
                self._add_to_sample("sample input", given)
                self._add_to_sample("sample output", re.split(_REMARK, answer)[0])
        elif lines := tuple(filter(None, map(spelled, part.text.splitlines()))):
            self._append(Display(lines))
            self.has_stray_block |= self._section == "samples"

    def _add_to_sample(self, side: Section, text: str, number: str = "") -> None:
        text = text.replace("\xa0", " ").strip("\n")
        text = text + "\n" if text else ""
        if side == "sample input":
            self._inputs[number] = text
        elif number in self._inputs or len(self._inputs) == 1:
            given = self._inputs.pop(number if number in self._inputs else next(iter(self._inputs)))
            self.samples.append(Sample(given, text))

    def _append(self, block: Block) -> None:
        is_note = self._section in ("samples", "other")
        self.blocks["notes" if is_note else self._section].append(block)
