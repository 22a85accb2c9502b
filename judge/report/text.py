"""Text for a terminal: escaped, aligned by display width, and coloured only where it may be.

This is not left to rich because importing rich would double the time from edit to verdict.
"""

from __future__ import annotations

import os
import re
import sys
import time
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from judge.errors import shown

_NARROWEST = 16  # that a table's text is clipped to
_GAP = "  "  # between the columns of a table
_ZERO_WIDTH_JOINER = "\u200d"  # part of some emoji
_ERASE = "\x1b[K"  # from the cursor to the end of the line
_CODES = {"bold": 1, "dim": 2, "red": 31, "green": 32, "yellow": 33, "magenta": 35, "cyan": 36}


def printable(text: str, keep: str = "\n\t") -> str:
    """Escape whatever could steer a terminal or hide in it. Undecodable bytes show as \\xNN."""
    if text.isprintable():
        return text
    return "".join(letter if letter in keep else _escaped(letter) for letter in text)


def _escaped(letter: str) -> str:
    if letter.isprintable() or letter == _ZERO_WIDTH_JOINER:
        return letter
    if "\udc80" <= letter <= "\udcff":  # how Python holds a byte that it could not decode
        return f"\\x{ord(letter) - 0xDC00:02x}"
    return ascii(letter)[1:-1]


def is_live(stream: TextIO) -> bool:
    """Tell whether a stream takes colours and cursor movements."""
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def erasure(stream: TextIO) -> str:
    """Return what removes a `Meter`'s text from the line that is written next."""
    return _ERASE if is_live(stream) else ""


def paint(text: str, style: str, stream: TextIO | None = None) -> str:
    if not style or not is_live(stream or sys.stdout):
        return text
    return f"\x1b[{';'.join(str(_CODES[word]) for word in style.split())}m{text}\x1b[0m"


def width(text: str) -> int:
    """Count terminal columns: two for Korean and the like, none for combining marks."""
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(letter) in ("W", "F") else 1
        for letter in unicodedata.normalize("NFC", text)
        if unicodedata.category(letter) not in ("Mn", "Me", "Cf")
    )


def pad(text: str, columns: int) -> str:
    return text + " " * (columns - width(text))


def clip(text: str, columns: int) -> str:
    if width(text) <= columns:
        return text
    text = text[:columns]
    while text and width(text) > columns - 3:
        text = text[:-1]
    return text + "..."


def screen_width() -> int | None:
    """Return the terminal's width, or None when the output is piped."""
    try:
        return os.get_terminal_size(sys.stdout.fileno()).columns or 80
    except (OSError, ValueError):
        return None


def wrapped(text: str) -> str:
    """Break sentences between words, where a terminal would break them anywhere."""
    columns = screen_width()
    if not columns:
        return text
    return "\n".join(row for each in text.split("\n") for row in _broken(each, columns))


def _broken(text: str, columns: int) -> Iterator[str]:
    """textwrap would count a colour's code as letters, and a Korean letter as one column."""
    row = ""
    for word in re.findall(r" *[^ ]+", text):
        if row.strip() and width(re.sub(r"\x1b\[[\d;]*m", "", row + word)) > columns:
            yield row
            row = _GAP + word.lstrip(" ")
        else:
            row += word
    yield row


def print_table(
    titles: Sequence[str], rows: Sequence[Sequence[str]], styles: dict[str, str] | None = None
) -> None:
    """Print aligned columns. `styles` colours cells by their text.

    In a narrow terminal, long text is clipped, and then columns go from the right. The first
    column, which names the row, is always whole.
    """
    cells = [titles, *([printable(cell, keep="") for cell in row] for row in rows)]
    widths = [max(map(width, column)) for column in zip(*cells, strict=True)]
    if room := screen_width():
        widths = _fitted(widths, room)
    colours = styles if styles and is_live(sys.stdout) else {}
    lines = [
        _GAP.join(
            paint(pad(clip(cell, size), size), colours.get(cell, ""))
            for cell, size in zip(row, widths, strict=False)
        ).rstrip()
        for row in cells
    ]
    print("\n".join([paint(lines[0], "bold"), *lines[1:]]))


def _fitted(widths: list[int], room: int) -> list[int]:
    """Drop the columns that would not fit even if clipped, then narrow the widest of the rest."""
    first, *others = widths

    def fits(sizes: list[int]) -> bool:
        return first + sum(len(_GAP) + size for size in sizes) <= room

    while len(others) > 1 and not fits([min(size, _NARROWEST) for size in others]):
        others.pop()
    while not fits(others) and max(others, default=0) > _NARROWEST:
        others[others.index(max(others))] -= 1
    return [first, *others]


class Meter:
    """Progress on standard error: one changing line on a terminal, else a line now and then."""

    latest: Meter | None = None  # the last that wrote: they all share one line

    def __init__(self) -> None:
        self.live = is_live(sys.stderr)
        self.shown_at = time.monotonic()

    def show(self, text: str, at_once: bool = False) -> None:
        pause = 0.05 if self.live else 5  # seconds
        if at_once and self.live:
            pause = 0
        if time.monotonic() - self.shown_at >= pause:
            self.shown_at = time.monotonic()
            Meter.latest = self
            text = clip(printable(text, keep=""), (screen_width() or 80) - 1)
            shape = f"{_ERASE}{paint(text, 'dim', sys.stderr)}\r" if self.live else f"{text}\n"
            print(shape, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        print(erasure(sys.stderr), end="", file=sys.stderr, flush=True)


def warn(message: str, label: str = "warning") -> None:
    """Write a diagnostic to standard error."""
    style = "bold red" if label == "error" else "yellow"
    start = paint(f"{label}: ", style, sys.stderr) if label else ""
    with suppress(OSError):
        sys.stdout.flush()
    text = printable(message)
    text = start + text
    if sys.stderr.isatty() and (label or "\n" not in message):  # else it is a compiler's log
        text = wrapped(text)
    print(erasure(sys.stderr) + text, file=sys.stderr, flush=True)


def print_written(written: Sequence[tuple[Path, bool]]) -> None:
    for path, is_new in written:
        print(f"{'wrote' if is_new else 'kept '} {printable(shown(path))}")
