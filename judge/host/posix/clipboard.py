"""The clipboard's HTML, through the tool of each desktop."""

from __future__ import annotations

import os
import re
import subprocess
import sys

_PATIENCE = 10  # seconds for the program that owns the clipboard to answer


def html() -> bytes:
    if sys.platform == "darwin":
        printed = _printed_by("osascript", "-e", "the clipboard as «class HTML»")
        digits = re.search(rb"data HTML((?:[0-9A-F]{2})+)", printed)
        return bytes.fromhex(digits[1].decode()) if digits else b""
    markup = b""
    if os.environ.get("WAYLAND_DISPLAY"):
        markup = _printed_by("wl-paste", "--no-newline", "--type", "text/html")
    if os.environ.get("DISPLAY") and not markup:
        markup = _printed_by("xclip", "-out", "-selection", "clipboard", "-target", "text/html")
    return markup


def _printed_by(tool: str, *arguments: str) -> bytes:
    try:
        done = subprocess.run([tool, *arguments], capture_output=True, timeout=_PATIENCE)
    except (OSError, subprocess.TimeoutExpired):
        return b""
    return done.stdout if done.returncode == 0 else b""
