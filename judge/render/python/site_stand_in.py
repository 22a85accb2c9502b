"""Hide from a running Python solution what only this machine has, as the site would lack it.

The judge does not import this. Its text, with a call of `stand_in`, is the `sitecustomize.py` of
the solution's interpreter, which may be older than ours.
"""

from __future__ import annotations

import _io
import builtins
import errno
import io
import os
import sys
from importlib.machinery import PathFinder
from itertools import takewhile

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from types import FrameType


_FILE_FUNCTIONS = ("open", "open_code", "stat", "lstat", "listdir", "scandir")
_LARGEST_STACK = 255 << 20


def stand_in(site: str, provided: Sequence[str], hidden: Sequence[str]) -> None:
    """`site` is empty if we do not know what it has installed. `hidden` are files and folders."""
    sys.meta_path.insert(sys.meta_path.index(PathFinder), _Gate(site, provided))
    if hidden:
        system = sys.modules[os.name]  # posix or nt; `import` itself uses it, and _io
        for module in (builtins, io, _io, os, system):
            for name in _FILE_FUNCTIONS:
                if hasattr(module, name):
                    setattr(module, name, _Blind(getattr(module, name), hidden))


def stand_in_for_windows(site: str, unix_only: Sequence[str]) -> None:
    """`unix_only` are standard modules."""
    sys.meta_path.insert(0, _Windows(site, unix_only))
    for name in unix_only:
        sys.modules.pop(name, None)


def allow_large_stacks() -> None:
    """Python on Windows refuses 256 MiB or more for a thread, which the site's would grant."""
    import threading

    usual = threading.stack_size

    def stack_size(size: int = 0) -> int:
        return usual(min(size, _LARGEST_STACK) if os.name == "nt" else size)

    threading.stack_size = stack_size


class _Windows:
    """Stands before the built-in modules too."""

    def __init__(self, site: str, unix_only: Sequence[str]) -> None:
        self._site = site
        self._unix_only = unix_only

    def find_spec(self, name: str, *_: object) -> None:
        if name in self._unix_only and _is_asked_by_solution():
            message = f"No module named {name!r} on {self._site}, which runs on Windows"
            raise ModuleNotFoundError(message, name=name)


class _Gate:
    """Stands before Python's own search for modules."""

    def __init__(self, site: str, provided: Sequence[str]) -> None:
        self._site = site
        self._provided = provided
        # The folders of installed packages come last, with those that their .pth files name.
        self._standard = list(takewhile(lambda each: not each.endswith("-packages"), sys.path))
        self._packages = sys.path[len(self._standard) :]

    def find_spec(self, name: str, folders: object = None, *_: object) -> None:
        if folders is not None or name in self._provided:
            return
        is_there = PathFinder.find_spec(name, [*_own_folders(), *self._standard])
        if is_there or not _is_asked_by_solution() or _is_made_by_solution(name):
            return
        message = f"No module named {name!r} in the submission"
        if self._site:
            raise ModuleNotFoundError(f"{message}, or on {self._site}", name=name)
        is_users = PathFinder.find_spec(name) and not PathFinder.find_spec(name, self._packages)
        if is_users or name == "snippets":
            raise ModuleNotFoundError(message, name=name)


_WORKING_FOLDER = os.getcwd()
_PYTHONS_FOLDERS = [each for each in sys.path if each]  # its library and packages read their files


def _solution() -> str:
    """Python deletes `__file__` when the main thread ends, while another may still be solving."""
    main = sys.modules["__main__"]
    return getattr(main, "__file__", None) or getattr(main.__loader__, "path", "")


def _own_folders() -> list[str]:
    """These hold only the judge's files, and what the program writes, as Numba and Cython do."""
    return [os.path.dirname(os.path.abspath(_solution())), _WORKING_FOLDER]


def _is_made_by_solution(name: str) -> bool:
    """Tell whether a module's file is newer than this one, which is written before the run."""
    spec = PathFinder.find_spec(name)
    if spec is None or spec.origin is None or not os.path.isfile(spec.origin):
        return False
    return os.stat(spec.origin).st_ctime > os.stat(__file__).st_ctime


def _is_asked_by_solution() -> bool:
    """Tell the solution's imports from those of a library that the site has."""
    frame: FrameType | None = sys._getframe(2)
    while frame and "importlib" in frame.f_code.co_filename:
        frame = frame.f_back
    return frame is not None and frame.f_code.co_filename in (_solution(), "<string>")


class _Blind:
    """A function such as `open`, that does not find the hidden paths. It never becomes a method."""

    def __init__(self, function: Callable[..., object], hidden: Sequence[str]) -> None:
        self._function = function
        self._hidden = hidden

    def __call__(self, *arguments: object, **keywords: object) -> object:
        path = arguments[0] if arguments else keywords.get("file", keywords.get("path"))
        if isinstance(path, (str, bytes, os.PathLike)):
            text = os.fsdecode(path)
            is_hidden = _lies_in(text, self._hidden)
            if is_hidden and not _lies_in(text, [*_own_folders(), *_PYTHONS_FOLDERS]):
                raise FileNotFoundError(errno.ENOENT, "The site has no such file", text)
        return self._function(*arguments, **keywords)


def _lies_in(path: str, places: Sequence[str]) -> bool:
    as_folder = os.path.normcase(os.path.join(os.path.abspath(path), ""))
    return any(as_folder.startswith(os.path.normcase(os.path.join(each, ""))) for each in places)
