"""The user's cache folder: entries named by a digest, under one size cap.

Nothing here is needed for a right result. A cache that is missing, damaged or read-only
costs time and nothing else.
"""

from __future__ import annotations

import marshal
import os
import sys
from _blake2 import blake2b  # hashlib would load OpenSSL, 5 ms on every command
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

from judge import __version__, host
from judge.storage import files
from judge.storage.user_folders import user_folder

T = TypeVar("T")
SIZE_CAP = 1 << 30
_BLOCK = 4096  # the least that a file takes on disk


def folder() -> Path:
    return user_folder("cache")


def digest(*parts: object) -> str:
    """Name a sequence of plain values."""
    return blake2b(ascii(parts).encode(), digest_size=16).hexdigest()


def _entry(key: tuple[object, ...]) -> Path:
    return folder() / "entries" / digest(__version__, *key)


def read(*key: object) -> bytes:
    """Return what `write` stored under this key; nothing if it is gone."""
    try:
        return _entry(key).read_bytes()
    except OSError:
        return b""


def write(data: bytes, *key: object) -> None:
    with suppress(OSError):
        files.write(_entry(key), data, replace=True)
        _account(len(data) + _BLOCK)


def noted(*key: object, add: bool) -> bool:
    """Tell whether this key was noted before; with `add`, note it."""
    seen = bool(read(*key))
    if add and not seen:
        write(b"1", *key)
    return seen


def remembered(module: str, key: object, compute: Callable[[], T]) -> T:
    """Return `compute()`, from an earlier run if the key and the file `module` are unchanged.

    The value must consist of plain tuples, lists, dictionaries, strings and numbers.
    """
    name = digest(module, files.stamp(module), sys.version, key)
    with suppress(EOFError, ValueError, TypeError):
        return cast("T", marshal.loads(read(name)))
    value = compute()
    write(marshal.dumps(value), name)  # type: ignore[arg-type]
    return value


def find(*key: object) -> Path | None:
    """Return the folder that `keep` stored under this key, if it is still whole."""
    path = _entry(key)
    try:
        sizes = marshal.loads((path / ".sizes").read_bytes())
        if any(os.stat(path / name).st_size != size for name, size in sizes.items()):
            return None
    except (OSError, EOFError, ValueError, TypeError, AttributeError):
        return None
    with suppress(OSError):
        os.utime(path)
    return path


def keep(made: Path, *key: object) -> Path:
    """Copy a finished folder into the cache; return the copy, or the folder if that fails."""
    path = _entry(key)
    part = files.sibling_name(path)
    sizes = {os.path.relpath(name, made): size for name, size in _sizes(made)}
    try:
        for name in sizes:
            (part / name).parent.mkdir(parents=True, exist_ok=True)
            _copy(made / name, part / name)
        (part / ".sizes").write_bytes(marshal.dumps(sizes))
        # An entry appears whole, by a rename, so one that exists and is not found is damaged.
        if os.path.lexists(path) and not find(*key):
            files.remove_tree(path)
        host.patiently(lambda: part.rename(path))
        _account(sum(sizes.values()) + _BLOCK * (len(sizes) + 2))
    except OSError:
        pass  # a full or read-only disk, or a judge beside this one stored the same entry
    finally:
        files.remove_tree(part)
    return find(*key) or made


def _copy(source: Path, target: Path) -> None:
    try:
        os.link(source, target)
    except OSError:
        from shutil import copy

        copy(source, target)


def _sizes(path: Path) -> list[tuple[str, int]]:
    found = [os.path.join(parent, name) for parent, _, names in os.walk(path) for name in names]
    return [(name, os.lstat(name).st_size) for name in found]


def _account(size: int) -> None:
    """Add to a running total, so that the whole cache is only measured when it may be full."""
    with open(folder() / "total", "a+b") as ledger:
        ledger.write(b"%d\n" % size)
        ledger.seek(0)
        amounts = [int(word) for word in ledger.read().split() if word.isdigit()]
    if sum(amounts) > SIZE_CAP:
        files.write(folder() / "total", f"{_trim()}\n", replace=True)
    elif len(amounts) > 1000:
        files.write(folder() / "total", f"{sum(amounts)}\n", replace=True)


def _trim() -> int:
    """Keep the most recently used entries, up to three quarters of the cap; return their size."""
    entries = sorted((folder() / "entries").iterdir(), key=files.stamp, reverse=True)
    total = 0
    for entry in entries:
        with suppress(OSError):
            inside = _sizes(entry) or [("", entry.stat().st_size)]
            size = sum(size + _BLOCK for _, size in inside)
            if total + size <= SIZE_CAP * 3 // 4:
                total += size
            elif entry.is_dir():
                files.remove_tree(entry)
            else:
                entry.unlink()
    return total
