"""Windows 10 and later. `posix/__init__.py` says what each name means."""

from __future__ import annotations

from typing import Any

from judge.host.windows.commands import (
    advice_on,
    command_line,
    find_program,
    is_launcher_of_python,
    path_for,
    spawnable,
    split_command,
    tool_name,
)
from judge.host.windows.desktop import clipboard_html, has_desktop
from judge.host.windows.paths import BINARY, link, name_fault, patiently, user_folder
from judge.host.windows.terminal import (
    console,
    has_waiting_input,
    interrupter,
    is_broken_pipe,
    keyboard,
)

IS_LINUX = False
HAS_WIDE_COMPILERS = False  # many installations of MinGW have 32 bits
PROGRAM_SUFFIX = ".exe"
DETACHED: dict[str, Any] = {"creationflags": 0x08000200}  # no window; a process group of its own
JURY_MACROS = ("FOR_LINUX",)  # else testlib's validators demand CRLF, which no case here has
COMPILER_FLAGS = ("-static",)  # another program's libstdc++-6.dll is often first on PATH

__all__ = [
    "BINARY",
    "COMPILER_FLAGS",
    "DETACHED",
    "HAS_WIDE_COMPILERS",
    "IS_LINUX",
    "JURY_MACROS",
    "PROGRAM_SUFFIX",
    "advice_on",
    "clipboard_html",
    "command_line",
    "console",
    "find_program",
    "has_desktop",
    "has_waiting_input",
    "interrupter",
    "is_broken_pipe",
    "is_launcher_of_python",
    "keyboard",
    "link",
    "name_fault",
    "path_for",
    "patiently",
    "spawnable",
    "split_command",
    "tool_name",
    "user_folder",
]
