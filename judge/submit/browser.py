"""Opens an address in the user's browser."""

from __future__ import annotations

import os
import webbrowser

from judge import host


def opens(address: str) -> bool:
    """With no desktop, the browser found would be one that takes over the terminal."""
    if not os.environ.get("BROWSER") and not host.has_desktop():
        return False
    try:
        return webbrowser.open(address)
    except (webbrowser.Error, OSError, ValueError):
        return False
