"""Changes to the file system that lose nothing and leave nothing half done."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from judge import host


def sibling_name(path: Path) -> Path:
    """Return an unused hidden name beside `path`, to fill and then rename."""
    return path.with_name(f".{os.urandom(6).hex()}.part")


def write(path: Path, content: str | bytes, *, replace: bool = False) -> bool:
    """Write a whole file or nothing. Without `replace`, keep one that exists and return False."""
    data = content.encode() if isinstance(content, str) else content
    if fault := host.name_fault(path):
        raise OSError(0, fault, str(path))
    if not replace and os.path.lexists(path):
        return False
    path = Path(os.path.realpath(path)) if path.is_symlink() else path
    path.parent.mkdir(parents=True, exist_ok=True)
    part = sibling_name(path)
    try:
        part.write_bytes(data)
        if not replace:
            try:
                os.link(part, path)  # unlike a rename, this fails if someone was quicker
                return True
            except FileExistsError:
                return False
            except OSError:
                pass  # a file system without hard links
        host.patiently(lambda: os.replace(part, path))
        return True
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):
            part.unlink()


def remove_tree(folder: str | Path) -> None:
    """Delete one of the judge's own folders, whatever a program left in it."""
    with suppress(OSError):
        os.rmdir(folder)
        return
    if os.path.islink(folder) or os.path.isfile(folder):
        os.unlink(folder)  # never what a link points to
        return
    pending = [os.fspath(folder)]
    emptied = []
    while pending:
        current = pending.pop()
        emptied.append(current)
        with suppress(OSError):
            os.chmod(current, 0o700)
            for entry in list(os.scandir(current)):
                if _is_real_folder(entry):
                    pending.append(entry.path)
                else:
                    _remove(entry.path)
    for path in reversed(emptied):
        with suppress(OSError):
            os.rmdir(path)


def _is_real_folder(entry: os.DirEntry[str]) -> bool:
    """Windows' junctions count as folders, and lead into the user's own."""
    if not entry.is_dir(follow_symlinks=False):
        return False
    return not getattr(entry.stat(follow_symlinks=False), "st_reparse_tag", 0)


def _remove(path: str) -> None:
    try:
        os.unlink(path)
    except PermissionError:  # on Windows: it is read-only, or a virus scanner has it open
        if not os.path.islink(path):
            os.chmod(path, 0o600)
        host.patiently(lambda: os.unlink(path))


def stamp(path: str | Path) -> tuple[int, ...]:
    """Return numbers that change with the file, and sort by its time; none if it is missing."""
    try:
        status = os.stat(path)
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def inode_in(stamp: tuple[int, ...]) -> int | None:
    return stamp[-1] if stamp else None
