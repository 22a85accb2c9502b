"""Where the system keeps a user's caches and data."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Literal

from judge import host


def user_folder(kind: Literal["cache", "data"]) -> Path:
    """Return one of our folders, which may not exist. XDG's variables hold everywhere."""
    base = os.environ.get(f"XDG_{kind.upper()}_HOME", "")
    if os.path.isabs(base):
        return Path(base, "bezout")
    return host.user_folder(kind)
