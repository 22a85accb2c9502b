"""The system's clipboard."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pyperclip

from judge import host
from judge.config import toolchain
from judge.errors import UserError
from judge.text.encoding import decode

_PRINTED = "without --copy the text is printed"


def flavours() -> Iterator[str]:
    """Yield what was copied: as HTML if it is there, which keeps the powers, and then as text."""
    if markup := host.clipboard_html():
        yield decode(markup, Path("the clipboard"), any_bytes=True)
    try:
        with _streams_detached():
            text = pyperclip.paste()
    except Exception:  # pyperclip raises a bare Exception when a tool complains
        raise UserError(
            "cannot reach the clipboard: on Linux it needs a desktop session and wl-clipboard or "
            "xclip; name a saved page instead, or - for standard input"
        ) from None
    yield text


def put(text: str) -> None:
    version = Path("/proc/version")
    in_wsl = "WSL_DISTRO_NAME" in os.environ or (
        version.is_file() and "microsoft" in version.read_text().lower()
    )
    if in_wsl and _through_windows(text):
        return
    if not _natively(text):
        need = (
            "in WSL it needs Windows' clip.exe on PATH (see [interop] in /etc/wsl.conf)"
            if in_wsl
            else "on Linux it needs a desktop session and wl-clipboard, xclip or xsel"
        )
        raise UserError(f"cannot reach the clipboard: {need}; {_PRINTED}")


def _through_windows(text: str) -> bool:
    """Reading it back would take PowerShell, which is slow and often talks on standard error."""
    clip = toolchain.which("clip.exe") or toolchain.which("/mnt/c/Windows/System32/clip.exe")
    if not clip:
        return False
    try:
        done = subprocess.run([clip], input=text.encode("utf-16-le"), capture_output=True)
    except OSError:
        return False
    return done.returncode == 0


def _natively(text: str) -> bool:
    try:
        with _streams_detached():
            pyperclip.copy(text)
            return pyperclip.paste().replace("\r\n", "\n").strip() == text.strip()
    except Exception:  # pyperclip raises a bare Exception when a tool complains
        return False


@contextmanager
def _streams_detached() -> Iterator[None]:
    """xclip stays behind to serve the clipboard, and must not hold a pipe of ours open."""
    saved = {number: os.dup(number) for number in (1, 2)}
    with open(os.devnull, "wb") as nowhere:
        for number in saved:
            os.dup2(nowhere.fileno(), number)
    try:
        yield
    finally:
        for number, copy in saved.items():
            os.dup2(copy, number)
            os.close(copy)
