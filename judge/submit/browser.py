"""Opens an address in the user's browser."""

from __future__ import annotations

import os
import threading
import webbrowser

from judge import host

_PATIENCE = 2  # seconds; a command in BROWSER may run for as long as its window is open


def opens(address: str) -> bool:
    """With no desktop, the browser found would be one that takes over the terminal."""
    if not os.environ.get("BROWSER") and not host.has_desktop():
        return False
    has_failed = threading.Event()

    def run() -> None:
        try:
            if webbrowser.open(address):
                return
        except (webbrowser.Error, OSError, ValueError):
            pass
        has_failed.set()

    thread = threading.Thread(target=run, daemon=True)
    thread.start()
    thread.join(_PATIENCE)
    return not has_failed.is_set()
