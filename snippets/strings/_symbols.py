from collections.abc import Sequence
from typing import Any


def _symbol(c: Any) -> Any:
    # A character counts as its code, so that strings, bytes and lists of either agree.
    return ord(c) if isinstance(c, (str, bytes)) and len(c) == 1 else c


def _symbols(text: Sequence[Any]) -> Sequence[Any]:
    if isinstance(text, str):
        data = text.encode("utf-8", "surrogatepass")
        text = data if len(data) == len(text) else text
    return text if isinstance(text, bytes) else [_symbol(c) for c in text]
