"""Learn which files that matter have been saved."""

from __future__ import annotations

import os
import stat
import threading
import time
from collections.abc import Callable, Iterable
from pathlib import Path

from judge.storage import files

_QUIET_MS = 4  # an editor's save is several steps; they are over once nothing happens for so long
_VIMS_PROBE = "4913"  # written and removed before each save
_NOISE = ("~", ".swp", ".swx", ".tmp", ".part", ".pyc", ".bak", ".log")


class Watcher:
    """Watches folders rather than files, as many editors save by renaming a new file into place.

    Events only say where to look. What decides is a file's stamp, and all stamps are compared
    twice a second too, so no save is missed where the system sends no events.
    """

    def __init__(
        self,
        trees: Iterable[Path],
        ignored: Iterable[Path],
        on_save: Callable[[list[str]], None],
    ) -> None:
        """`on_save` is called in another thread, before `take` returns those files."""
        self._trees = [os.path.realpath(path) for path in trees]
        self._ignored = {os.path.realpath(path) for path in ignored}
        self._on_save = on_save
        # Our own output may be redirected into a watched folder, and is no save.
        streams = (os.fstat(descriptor) for descriptor in (1, 2))
        self._own_inodes = {each.st_ino for each in streams if stat.S_ISREG(each.st_mode)}
        self._sources: set[str] = set()
        self._saved: list[str] = []
        self._lock = threading.RLock()
        self._stop = threading.Event()
        self._inside: set[str] = set()  # the trees' folders
        self._seen = {path: files.stamp(path) for path in self._walk()}
        self._next_walk = 0.0
        self._thread = threading.Thread(target=self._listen, daemon=True)

    def __enter__(self) -> Watcher:
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._stop.set()
        self._thread.join()

    def add(self, sources: Iterable[str | Path]) -> None:
        """Also watch these files, such as the headers that a solution turned out to include."""
        with self._lock:
            for path in {os.path.realpath(path) for path in sources} - self._sources:
                self._sources.add(path)
                self._seen.setdefault(path, files.stamp(path))

    def take(self) -> list[str]:
        """Return the files that have changed since the last call, the latest last."""
        with self._lock:
            saved, self._saved = self._saved, []
        return saved

    def _folders(self) -> set[str]:
        with self._lock:
            return self._inside | set(map(os.path.dirname, self._sources))

    def _listen(self) -> None:
        while not self._stop.is_set():
            folders = self._folders()
            try:
                import watchfiles  # its native part may not load

                for events in watchfiles.watch(
                    *filter(os.path.isdir, folders),
                    watch_filter=None,
                    step=_QUIET_MS,
                    stop_event=self._stop,
                    recursive=False,
                    rust_timeout=250,
                    yield_on_timeout=True,
                ):
                    self._look([path for _, path in events])
                    if self._folders() != folders:
                        break
            except (ImportError, OSError, RuntimeError):  # with no events, the stamps are left
                self._stop.wait(0.2)
                self._look([])

    def _look(self, named: list[str]) -> None:
        self._compare(
            path
            for path in named
            if path in self._seen
            or (os.path.dirname(path) in self._inside and _matters(os.path.basename(path)))
        )
        if not named and (began := time.monotonic()) > self._next_walk:
            self._compare({*self._walk(), *list(self._seen)})
            # In a large tree, walking takes no more than a twentieth of the time.
            self._next_walk = began + max(0.4, 20 * (time.monotonic() - began))

    def _compare(self, paths: Iterable[str]) -> None:
        stamps = {path: files.stamp(path) for path in paths if path not in self._ignored}
        with self._lock:
            saved = [
                path
                for path, stamp in stamps.items()
                if stamp != self._seen.get(path, ())
                and files.inode_in(stamp) not in self._own_inodes
            ]
            self._seen |= stamps
            if saved:
                saved.sort(key=stamps.__getitem__)
                self._on_save(saved)
                self._saved += saved

    def _walk(self) -> list[str]:
        paths = []
        folders = set()
        for tree in self._trees:
            for parent, inner, names in os.walk(tree):
                inner[:] = [name for name in inner if name == ".cph" or name[0] not in "._"]
                folders.add(parent)
                paths += [os.path.join(parent, name) for name in names if _matters(name)]
        self._inside = folders
        return paths


def _matters(name: str) -> bool:
    if name.endswith(".prob"):
        return True
    if "." not in name:  # a case such as tests/01, but no built program
        return name[-1].isdigit() and name != _VIMS_PROBE and (name.isdigit() or len(name) > 2)
    return not name.startswith((".", "#")) and not name.endswith(_NOISE)
