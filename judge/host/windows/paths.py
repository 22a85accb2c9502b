"""Files under Windows' rules for names, links and sharing."""

from __future__ import annotations

import os
import re
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Literal

BINARY = os.O_BINARY
_DEVICES = r"(?i)(con|prn|aux|nul|(com|lpt)[1-9¹²³]|con(in|out)\$) *(\..*)?"
_PAUSES = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5)  # seconds; a virus scanner lets go within those


def user_folder(kind: Literal["cache", "data"]) -> Path:
    """The Store's Python writes to a private copy, which other programs see by its real path."""
    base = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
    home = Path(os.path.realpath(Path(base, "bezout", "bezout")))
    return home / "Cache" if kind == "cache" else home


def name_fault(path: Path) -> str:
    for name in path.parts[1:] if path.anchor else path.parts:
        if re.fullmatch(_DEVICES, name):
            return f'on Windows, "{name}" names a device; choose another name'
        if name != ".." and re.search(r'[<>:"|?*\0-\x1f]|[. ]$', name):
            return 'on Windows, no name may hold <>:"|?* or end in a dot or a blank'
    return ""


def patiently(change: Callable[[], object]) -> None:
    for pause in _PAUSES:
        try:
            change()
            return
        except PermissionError:
            time.sleep(pause)
    try:
        change()
    except PermissionError as error:
        cause = "it is read-only, or open in another program"
        raise PermissionError(error.errno, cause, error.filename) from None


def link(path: Path, target: Path) -> None:
    """A symbolic link takes an administrator. A junction does not, but needs local NTFS."""
    import _winapi
    import shutil

    if not target.is_dir():
        shutil.copyfile(target, path)
        return
    try:
        _winapi.CreateJunction(str(target), str(path))
        os.listdir(path)  # one to a network share is made, but leads nowhere
    except OSError:
        with suppress(FileNotFoundError):
            os.rmdir(path)
        shutil.copytree(target, path)
