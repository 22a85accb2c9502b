import os
from collections.abc import Callable, Iterator
from typing import Any

_SALT = int.from_bytes(os.urandom(8), "little") >> 4


def _salted(key: Any) -> Any:
    """Return a key whose hash no input can foresee. A second call gives the first key back."""
    if isinstance(key, int):
        return key ^ _SALT
    if isinstance(key, (str, bytes)):  # Python salts these itself
        return key
    if isinstance(key, tuple) and all(isinstance(part, (int, str, bytes)) for part in key):
        return tuple([part ^ _SALT if isinstance(part, int) else part for part in key])
    raise TypeError("a key is an integer, a string, or a tuple of these")


class HashMap:
    """A hash map that no choice of keys can slow. It has `[]`, in, del, len, iteration, get, keys,
    values and items. As in a defaultdict, reading a missing key with `[]` sets it to factory().

    Range: keys are integers, strings, or tuples of these. Integers beyond 64 bits work, but can be
    chosen to collide. Time: O(1) expected for each operation.
    """

    def __init__(self, factory: Callable[[], Any] = int) -> None:
        self._factory = factory
        self._entries: dict[Any, Any] = {}

    def __getitem__(self, key: Any) -> Any:
        key = _salted(key)
        if key not in self._entries:
            self._entries[key] = self._factory()
        return self._entries[key]

    def __setitem__(self, key: Any, value: Any) -> None:
        self._entries[_salted(key)] = value

    def __delitem__(self, key: Any) -> None:
        if key not in self:
            raise KeyError(key)
        del self._entries[_salted(key)]

    def __contains__(self, key: Any) -> bool:
        return _salted(key) in self._entries

    def __len__(self) -> int:
        return len(self._entries)

    def __iter__(self) -> Iterator[Any]:
        return map(_salted, self._entries)

    def get(self, key: Any, default: Any = None) -> Any:
        return self._entries.get(_salted(key), default)

    def keys(self) -> list[Any]:
        return list(self)

    def items(self) -> list[tuple[Any, Any]]:
        return list(zip(self, self._entries.values()))

    def values(self) -> list[Any]:
        return list(self._entries.values())
