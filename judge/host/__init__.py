"""What differs between systems, apart from running programs, which `execute/system.py` has.

Each system's package provides these names, and a `keyboard` module with a `Keyboard`.
"""

from judge.host.posix import command_line, has_desktop, interrupter, keyboard

__all__ = ["command_line", "has_desktop", "interrupter", "keyboard"]
