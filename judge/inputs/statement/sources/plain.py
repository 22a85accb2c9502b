"""A statement as plain text: copied from a page or a PDF, or typed."""

from __future__ import annotations

import re
from itertools import groupby

from judge.errors import UserError
from judge.inputs.statement.page import Page
from judge.inputs.statement.sources import limits, mending, sections
from judge.inputs.statement.sources.headings import Section, section_of
from judge.inputs.statement.sources.sections import Heading, Part, Preformatted, Prose
from judge.records import NamedTuple

_WHOLE_PAGE = "save the page in the browser, and give that file"
_FOOTER = re.compile(r"Codeforces \(c\)|Copyright (?:Since|©)|Baekjoon Online Judge$|©")
_BUTTON = re.compile(r"Copy|복사")
_SIDE_BY_SIDE = re.compile(r"Sample Input \d+\s+Sample Output \d+", re.I)
_LIMIT = re.compile(r"\W*(?:(?:cpu )?time limit|memory limit|시간 제한)", re.I)
_STREAM = re.compile(
    r"(?:input|output)? ?(?:(?:standard |std)?(?:input|output|in|out)|[\w-]+\.(?:txt|in|out))"
)
_BADGES = re.compile(
    r" Editorial$| (?: ?(?:성공|실패|스페셜 저지|다국어|서브태스크|언어 제한|전체 채점))+$"
)
_HOLE = re.compile(r"\(\s*\)|\bintegers? +(?:[,.(]|and +[,.(])")
_LAYOUT_WORD = re.compile(r"(?:\S{1,2}|\S*[_\d]\S*|\.\.\.|(?:query|case|test)\S*)", re.I)
_OPENING = re.compile(r"(?!Yes|No\b)[A-Z][a-z]+[,:]? \S")  # of a sentence
_WRAPPED = 50  # characters; a shorter line was not broken for want of room


class _Chunk(NamedTuple):
    """A heading, and the lines up to the next."""

    heading: str
    section: Section | None
    lines: list[str]


def read(text: str) -> Page:
    chunks = _chunks(text.split("\n"))
    _require_formulas(chunks)
    reader = _Reader(text)
    for chunk in chunks:
        reader.add(chunk)
    page = sections.page_of(reader.parts)
    return page._replace(
        time_limit=limits.time_limit(text),
        memory_limit=limits.memory_limit(text),
        input_file=limits.stream_file("input", text),
        output_file=limits.stream_file("output", text),
        repairs=reader.repairs(),
    )


def _chunks(lines: list[str]) -> list[_Chunk]:
    chunks = [_Chunk("", None, [])]
    seen: set[Section | None] = set()
    for line in lines:
        words = line.strip()
        section = section_of(words)
        if _FOOTER.match(words) and "input" in seen:
            break
        if _LIMIT.match(line) and _are_menus(chunks):
            chunks = [_Chunk("", None, [above for chunk in chunks for above in chunk.lines])]
        if _SIDE_BY_SIDE.fullmatch(words):
            chunks.append(_Chunk(words, "skipped", []))
        elif section and not _is_stray_word(words, chunks[-1]):
            if "samples" in seen and section in ("input", "output") and "input" in seen:
                section = "sample input" if section == "input" else "sample output"
            seen.add(section)
            chunks.append(_Chunk(words, section, []))
        elif chunks[-1].lines or not _BUTTON.fullmatch(words):
            chunks[-1].lines.append(line)
    return chunks


def _are_menus(chunks: list[_Chunk]) -> bool:
    """Above the limits, CSES has a tab "Task" and BOJ a menu "문제", which start no section."""
    has_begun = any(chunk.section not in (None, "legend", "skipped") for chunk in chunks)
    has_sentence = any(line.rstrip().endswith(".") for chunk in chunks for line in chunk.lines)
    return not has_begun and not has_sentence


def _is_stray_word(word: str, last: _Chunk) -> bool:
    """Codeforces names the streams under the limits, and a sample may hold the word "note"."""
    if last.section in ("sample input", "sample output") and last.heading[0].isupper():
        return word.isascii() and word.islower()
    return word in ("input", "output") and last.section is None


def _require_formulas(chunks: list[_Chunk]) -> None:
    on_input = " ".join(line for each in chunks if each.section == "input" for line in each.lines)
    if _HOLE.search(on_input) and not re.search(r"[≤<]|\\le", on_input):
        raise UserError(f"this text has lost its formulas, as one from Kattis does; {_WHOLE_PAGE}")


class _Reader:
    def __init__(self, text: str) -> None:
        self.parts: list[Part] = []
        self._is_shredded = mending.is_shredded(text)
        self._is_doubled = mending.is_doubled(text)
        self._has_powers = bool(re.search(r"\d\^|\d[²³⁴-⁹¹]", mending.with_scripts(text)))
        self._flat_powers: dict[str, str] = {}
        self._repairs: list[str] = []
        self._samples = 0

    def repairs(self) -> tuple[str, ...]:
        repairs = []
        if self._is_doubled:
            repairs.append("each formula stood twice, so a doubled word such as nn was read once")
        if self._flat_powers:
            readings = ", ".join(f"{flat} as {power}" for flat, power in self._flat_powers.items())
            repairs.append(f"plain text loses the powers, so this reads {readings}")
        return tuple(dict.fromkeys(repairs + self._repairs))

    def add(self, chunk: _Chunk) -> None:
        if _SIDE_BY_SIDE.fullmatch(chunk.heading):
            self._repairs.append(f"the samples' inputs run into their outputs; {_WHOLE_PAGE}")
        elif chunk.section in ("sample input", "sample output"):
            self._add_sample(chunk)
        elif chunk.section:
            self.parts.append(Heading(chunk.heading))
            self._add_prose(chunk.lines, chunk.section)
        else:
            self._add_start(chunk.lines)

    def _add_start(self, lines: list[str]) -> None:
        """The title stands above the limits, and above it the site's menus."""
        at_limits = [number for number, line in enumerate(lines) if _LIMIT.match(line)]
        if at_limits:
            above = (line.strip() for line in reversed(lines[: at_limits[0]]))
            titles = (line for line in above if line and not _is_menu(line))
            self.parts.append(Heading(_BADGES.sub("", next(titles, "")), 1))
            lines = [line for line in lines[at_limits[-1] + 1 :] if not _STREAM.fullmatch(line)]
        self._add_prose(lines, "legend")

    def _add_sample(self, chunk: _Chunk) -> None:
        lines = "\n".join(chunk.lines).strip("\n").split("\n")
        end = len(lines)
        if chunk.section == "sample input":
            self._samples += 1
        elif not re.fullmatch(r"output ?(?:copy)?", chunk.heading, re.I):  # as on Codeforces
            end = _end_of_output(lines)
        text = "\n".join(lines[:end])
        self.parts += [Heading(str(chunk.section)), Preformatted(text, text)]
        if end < len(lines):
            following = lines[end].strip()[:30]
            self._repairs.append(
                f'the output of sample {self._samples} is taken to end before "{following}"'
            )
            self._add_prose(lines[end:], "notes")

    def _add_prose(self, lines: list[str], section: Section) -> None:
        lines = mending.with_scripts("\n".join(lines) + "\n").split("\n")
        if self._is_shredded:
            lines = mending.without_shreds(lines)
            if mending.is_shredded("\n".join(lines)):
                self._repairs.append(f"some formulas are broken into single signs; {_WHOLE_PAGE}")
        lines = [self._mended(line) for line in _joined(lines) if line.strip()]
        for is_layout, group in groupby(lines, key=_is_layout):
            if is_layout and section in ("input", "output"):
                block = "\n".join(group)
                self.parts.append(Preformatted(block, block))
            else:
                self.parts += map(Prose, group)

    def _mended(self, line: str) -> str:
        line = re.sub(r"^\s*[•◦*-]\s+(?=\S)", "", line)
        if self._is_doubled:
            line = mending.undoubled(line)
        return line if self._has_powers else mending.with_powers(line, self._flat_powers)


def _is_menu(line: str) -> bool:
    return bool(re.fullmatch(r"(?i)task|submit|results|statistics|tests|queue|analysis|/", line))


def _is_layout(line: str) -> bool:
    return not re.search("[≤≥<>=가-힣]", line) and all(map(_LAYOUT_WORD.fullmatch, line.split()))


def _joined(lines: list[str]) -> list[str]:
    """Join the lines that a formula, or the width of a page, has broken."""
    joined = [""]
    for line in lines:
        last = joined[-1]
        starts_inside = re.match(r" \S|[),;]|[.:](?: |$)|-[a-z]", line) and line.strip() != ":"
        if not last.strip() or not line.strip() or re.match(r"\s*[•◦*-] ", line):
            joined.append(line)
        elif starts_inside or re.search(r"(?:[^.\s] |\()$", last):
            joined[-1] += line
        elif len(last) > _WRAPPED and not re.search(r"[.:!?]\s*$", last) and not _is_own(line):
            joined[-1] += " " + line
        else:
            joined.append(line)
    return joined


def _is_own(line: str) -> bool:
    """Tell a line that starts a sentence or is a whole constraint."""
    return bool(re.match(r"[A-Z][a-z]+ |\S+ ?[≤<]", line))


def _end_of_output(lines: list[str]) -> int:
    """Plain text does not mark where an explanation starts: it is the first line of prose."""

    def is_sentence(line: str) -> bool:
        words = re.findall(r"\b(?:[A-Z]?[a-z]{2,}|[가-힣]+)\b", line)
        return len(words) > 1 or bool(re.search(r"[A-Za-z]{2}[,:]? $|^Explanation", line))

    for number, line in enumerate(lines[1:], 1):
        if re.match(_OPENING, line) and not re.match(_OPENING, lines[0]):
            return number
        has_other_ending = line.endswith((".", " ")) and line[-1:] != lines[0][-1:]
        if is_sentence(line) and (has_other_ending or not is_sentence(lines[0])):
            return number
    return len(lines)
