"""A file as a stream of chunks, with the differences that a comparison ignores taken out.

Two files agree if their canonical streams are equal. Memory stays flat whatever the file holds, be
it one line or nothing but spaces. Only DMOJ's rarer checkers, in `dmoj_forms.py`, read it whole.
"""

from __future__ import annotations

import codecs
import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path

from judge import host
from judge.problem.model import Comparison

CHUNK = 1 << 18
Stream = Iterator[bytes]
_LINE_END_BLANKS = b" \r"
_ARCHIVE_BLANKS = b" \r\t"  # what testcase.ac drops at the end of a line
_ALL_BLANKS = b" \r\t\v\f"


def raw(path: Path, start: int = 0, end: int | None = None) -> Stream:
    """Yield a file's bytes from `start` to `end`. No chunk is empty."""
    descriptor = os.open(path, os.O_RDONLY | host.BINARY)
    try:
        if end is None:
            end = os.fstat(descriptor).st_size
        if start:
            os.lseek(descriptor, start, os.SEEK_SET)
        while start < end and (chunk := os.read(descriptor, min(CHUNK, end - start))):
            start += len(chunk)
            yield chunk
    finally:
        os.close(descriptor)


def are_identical(left: Path, right: Path) -> bool:
    """Most outputs equal their answer byte for byte, so this makes few system calls."""
    with open(left, "rb", buffering=0) as one, open(right, "rb", buffering=0) as other:
        while (chunk := one.read(CHUNK >> 2)) == other.read(CHUNK >> 2):
            if not chunk:
                return True
    return False


def text_start(path: Path, rule: Comparison) -> int:
    """Return the length of the byte-order mark, where this comparison ignores one."""
    if rule.mode not in ("lines", "tokens") or rule.kattis:
        return 0
    size = len(codecs.BOM_UTF8)
    return size if b"".join(raw(path, 0, size)) == codecs.BOM_UTF8 else 0


def stream(path: Path, rule: Comparison) -> Stream:
    """Return a file's canonical stream. No chunk is empty."""
    chunks = _in_mode(path, rule)
    if rule.ignore_case:
        return (chunk.lower() for chunk in chunks)
    return chunks


def trimmed(path: Path) -> Stream:
    """Return a file as testcase.ac gives it to a checker: no line, nor the file, ends in blanks."""
    return _lines(path, 0, _ARCHIVE_BLANKS)


def _in_mode(path: Path, rule: Comparison) -> Stream:
    start = text_start(path, rule)
    if rule.mode == "exact":
        return raw(path)
    if rule.mode == "lines":
        return _lines(path, start, _ARCHIVE_BLANKS if rule.joined else _LINE_END_BLANKS)
    if rule.mode == "words":
        return _words(path)
    if rule.mode == "tokens":
        return _squeezed(raw(path, start), _spaces_only)
    if rule.mode == "dmoj_standard":
        return _squeezed(raw(path), _spaces_and_line_breaks)
    from judge.grade import dmoj_forms

    data = path.read_bytes()
    if rule.ignore_case:
        data = data.lower()  # now, as some forms sort
    text = dmoj_forms.FORMS[rule.mode](data)
    return (text[at : at + CHUNK] for at in range(0, len(text), CHUNK))


def _lines(path: Path, offset: int, blanks: bytes) -> Stream:
    """Drop the blanks that end a line, and the line breaks that end the file.

    Whitespace is held back until text follows it. It may be of any length, so what is held is only
    the number of its line breaks, and the offset of the blanks after the last of them.
    """
    held_breaks = 0
    held_from = offset
    for chunk in raw(path, offset):
        body = chunk.rstrip(blanks + b"\n")
        if body:
            yield from _line_breaks(held_breaks)
            held_breaks = 0
            if not body.lstrip(blanks).startswith(b"\n"):
                yield from raw(path, held_from, offset)
            yield _without_line_end_blanks(body, blanks)
            held_from = offset + len(body)
        if breaks := chunk.count(b"\n", len(body)):
            held_breaks += breaks
            held_from = offset + chunk.rindex(b"\n") + 1
        offset += len(chunk)


def _line_breaks(count: int) -> Stream:
    for done in range(0, count, CHUNK):
        yield b"\n" * min(count - done, CHUNK)


def _without_line_end_blanks(text: bytes, blanks: bytes) -> bytes:
    # A search for one byte is ten times as fast as a search for two.
    endings = [bytes([blank]) + b"\n" for blank in reversed(blanks) if blank in text]
    for ending in endings:
        text = text.replace(ending, b"\n")
    if not any(ending in text for ending in endings):
        return text
    *lines, last = text.split(b"\n")
    return b"\n".join([*(line.rstrip(blanks) for line in lines), last])


def _words(path: Path) -> Stream:
    """As `_lines`, with one space between the words of a line and none around them."""
    before = b"\n"  # the space or line break in which the text so far ends, if it does
    for chunk in _lines(path, 0, _ALL_BLANKS):
        text = re.sub(rb"[ \t\r\v\f]+", b" ", before + chunk).replace(b"\n ", b"\n")
        body = text.removesuffix(b" ")  # a space is yielded with the word after it
        if before == b"\n":
            body = body[1:]  # a line break has been yielded already
        if body:
            yield body
        before = text[-1:] if text[-1:].isspace() else b""


def _squeezed(chunks: Stream, squeeze: Callable[[bytes], bytes]) -> Stream:
    """Make each gap between two tokens one byte, and drop the whitespace around them all."""
    gap = b""  # the whitespace in which the text so far ends, squeezed
    has_begun = False
    for chunk in chunks:
        # The two letters keep the gaps at the ends, which `squeeze` would drop.
        text = squeeze(b"x" + gap + chunk + b"x")[1:-1]
        body = text.rstrip()
        gap = text[len(body) :]
        if body:
            yield body if has_begun else body.lstrip()
            has_begun = True


def _spaces_only(text: bytes) -> bytes:
    return b" ".join(text.split())


def _spaces_and_line_breaks(text: bytes) -> bytes:
    """A gap that holds a CR or an LF becomes one LF, and any other becomes one space."""
    lines = map(_spaces_only, text.splitlines())
    return b"\n".join(filter(None, lines))


def first_difference(left: Stream, right: Stream) -> int | None:
    """Return the offset at which two streams first differ."""
    offset = 0
    one = other = b""  # what is left of each stream's present chunk
    while True:
        one = one or next(left, b"")
        other = other or next(right, b"")
        size = min(len(one), len(other))
        if size == 0:
            return offset if one or other else None
        if one[:size] != other[:size]:
            return offset + next(index for index in range(size) if one[index] != other[index])
        offset += size
        one = one[size:]
        other = other[size:]
