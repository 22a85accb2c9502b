"""The browser and the clipboard."""

from __future__ import annotations

import ctypes
import re
import time
from ctypes.wintypes import HANDLE

from judge.host.windows.api import kernel32

_TRIES = 20  # to open the clipboard, which one program at a time may hold


def has_desktop() -> bool:
    return True


def clipboard_html() -> bytes:
    user32 = ctypes.WinDLL("user32")
    user32.GetClipboardData.restype = HANDLE
    for _ in range(_TRIES):
        if user32.OpenClipboard(None):
            try:
                kind = user32.RegisterClipboardFormatW("HTML Format")
                return _without_header(_bytes_of(user32.GetClipboardData(kind)))
            finally:
                user32.CloseClipboard()
        time.sleep(0.02)
    return b""


def _bytes_of(memory: int | None) -> bytes:
    if not memory or not (start := kernel32.GlobalLock(memory)):
        return b""
    try:
        return ctypes.string_at(start, kernel32.GlobalSize(memory)).partition(b"\0")[0]
    finally:
        kernel32.GlobalUnlock(memory)


def _without_header(data: bytes) -> bytes:
    """The header gives offsets in bytes. StartHTML is -1 if only the fragment is there.

    The block of memory may be larger than what was copied, and need not hold a NUL.
    """
    header = data.partition(b"<")[0]
    offsets = {name: int(number) for name, number in re.findall(rb"(\w+): *(\d+)", header)}
    for start, end in ((b"StartHTML", b"EndHTML"), (b"StartFragment", b"EndFragment")):
        if start in offsets:
            return data[offsets[start] : offsets.get(end)]
    return b""
