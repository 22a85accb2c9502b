"""The kit. `from snippets import NAME` gives the routine in `snippets/<topic>/NAME.py`."""

from importlib import import_module
from pathlib import Path
from typing import Any

_TOPICS = {
    file.stem: file.parent.name for folder in __path__ for file in Path(folder).glob("*/[!_]*.py")
}
__all__ = sorted(_TOPICS)


def __getattr__(name: str) -> Any:
    if name not in _TOPICS:
        raise AttributeError(f"the kit has no routine {name!r}")
    return getattr(import_module(f"{__name__}.{_TOPICS[name]}.{name}"), name)
