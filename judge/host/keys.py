"""What a keyboard does on any system."""

from __future__ import annotations

from typing import Protocol


class Keyboard(Protocol):
    """The terminal on standard input, with no echo and no waiting for the end of a line."""

    def read(self, seconds: float) -> str:
        """Return what has been typed; nothing if the seconds pass first. Raises EOFError."""

    def echo(self, text: str) -> None:
        """Show text on the terminal, wherever the standard streams lead."""
