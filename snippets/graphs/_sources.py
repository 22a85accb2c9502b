from typing import Any


def _sources(given: Any) -> list[int]:
    # One vertex, or any iterable of them, as a new list.
    return list(given) if hasattr(given, "__iter__") else [given]
