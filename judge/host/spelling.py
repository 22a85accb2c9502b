"""Names on disks that ignore case, as those of Windows and macOS do."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable
from pathlib import Path


def folded(name: str) -> str:
    """Drop what the eye or such a disk ignores. macOS's Finder stores Hangul letter by letter."""
    if name.isascii():
        return name.lower()
    import unicodedata

    return unicodedata.normalize("NFC", name).casefold()


def as_stored(folder: Path, names: Iterable[str]) -> list[str]:
    """Spell the names of a path below a folder as the disk does, however they were typed."""
    if sys.platform == "linux":
        return list(names)
    stored = []
    for name in names:
        stored.append(_entry(folder, name))
        folder /= name
    return stored


def _entry(folder: Path, name: str) -> str:
    try:
        entries = os.listdir(folder)
    except OSError:
        return name
    if name in entries or not os.path.lexists(folder / name):
        return name
    return next((each for each in entries if folded(each) == folded(name)), name)
