"""Text for a terminal: escaped, aligned by display width, and coloured only where it may be.

This is not left to rich because importing rich would double the time from edit to verdict.
"""

from __future__ import annotations

import os
import sys
import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import TextIO

from judge.errors import shown

_CODES = {"bold": 1, "dim": 2, "red": 31, "green": 32, "yellow": 33, "magenta": 35, "cyan": 36}


def printable(text: str, keep: str = "\n\t") -> str:
    """Escape whatever could steer a terminal or hide in it. Undecodable bytes show as \\xNN."""
    if text.isprintable():
        return text
    return "".join(
        letter
        if letter.isprintable() or letter in keep or letter == "\u200d"
        else f"\\x{ord(letter) - 0xDC00:02x}"
        if "\udc80" <= letter <= "\udcff"
        else ascii(letter)[1:-1]
        for letter in text
    )


def is_live(stream: TextIO) -> bool:
    """Tell whether a stream takes colours and cursor movements."""
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def paint(text: str, style: str, stream: TextIO | None = None) -> str:
    if not style or not is_live(stream or sys.stdout):
        return text
    return f"\x1b[{';'.join(str(_CODES[word]) for word in style.split())}m{text}\x1b[0m"


def width(text: str) -> int:
    """Count terminal columns: two for Korean and the like, none for combining marks."""
    if text.isascii():
        return len(text)
    return sum(
        1 + (unicodedata.east_asian_width(letter) in "WF")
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


def print_table(
    titles: Sequence[str], rows: Sequence[Sequence[str]], styles: dict[str, str] | None = None
) -> None:
    """Print aligned columns. `styles` colours cells by their text; a terminal clips long rows."""
    cells = [titles, *([printable(cell, keep="") for cell in row] for row in rows)]
    widths = [max(map(width, column)) for column in zip(*cells, strict=True)]
    room = screen_width() or sys.maxsize
    while sum(widths) + 2 * len(widths) - 2 > room and max(widths) > 24:
        widths[widths.index(max(widths))] -= 1
    colours = (styles or {}) if is_live(sys.stdout) else {}
    lines = [
        "  ".join(
            paint(pad(clip(cell, size), size), colours.get(cell, ""))
            for cell, size in zip(row, widths, strict=True)
        ).rstrip()
        for row in cells
    ]
    print("\n".join([paint(lines[0], "bold"), *lines[1:]]))


def warn(message: str, label: str = "warning") -> None:
    """Write a diagnostic to standard error."""
    style = "bold red" if label == "error" else "yellow"
    start = paint(f"{label}: ", style, sys.stderr) if label else ""
    print(start + printable(message), file=sys.stderr, flush=True)


def print_written(written: Sequence[tuple[Path, bool]]) -> None:
    for path, is_new in written:
        print(f"{'wrote' if is_new else 'kept '} {printable(shown(path))}")
