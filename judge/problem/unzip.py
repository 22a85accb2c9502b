"""A zip file, unpacked into the cache and nowhere else."""

from __future__ import annotations

import os
import stat
import tempfile
import zipfile
import zlib
from pathlib import Path, PurePosixPath

from judge import host
from judge.errors import UserError, shown
from judge.storage import cache, files
from judge.waiting import Wait

MOST_ENTRIES = 50_000
MOST_BYTES = 700 << 20  # unpacked; the cache keeps three quarters of a GiB when it is trimmed


def unpacked(path: Path) -> Path:
    """Return the folder that holds a zip's files; of one that wraps a single folder, that one."""
    return _unwrapped(_root(path))


def unpacked_files(path: Path) -> dict[str, Path]:
    """Return a zip's files by their full names in it, and in its order."""
    root = _root(path)
    with zipfile.ZipFile(path) as archive:
        names = [_safe_name(path, entry).as_posix() for entry in _entries(path, archive)]
    return {name: root / name for name in names if (root / name).is_file()}


def _root(path: Path) -> Path:
    key = "zip", str(path), files.stamp(path)
    kept = cache.find(*key)
    if kept is None:
        cache.folder().mkdir(parents=True, exist_ok=True)
        made = Path(tempfile.mkdtemp(prefix="unpacking-", dir=cache.folder()))
        try:
            with Wait(f"unpacking {path.name}") as wait:
                _extract(path, made / "files", wait)
                kept = cache.keep(made, *key)
            if kept == made:
                raise _refusal(path, f"no room to unpack it in {cache.folder()}")
        finally:
            files.remove_tree(made)
    return kept / "files"


def _unwrapped(folder: Path) -> Path:
    """A lone data/ is no wrapper: it is a Kattis package's."""
    inside = list(folder.iterdir())
    if len(inside) == 1 and inside[0].is_dir() and inside[0].name != "data":
        return _unwrapped(inside[0])
    return folder


def _extract(path: Path, target: Path, wait: Wait) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            for entry in wait.through(_entries(path, archive)):
                name = _safe_name(path, entry)
                if name.parts[0] != "__MACOSX" and name.name != ".DS_Store":
                    _write(archive, entry, target / name)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError) as error:
        raise _refusal(path, f"cannot unpack it: {str(error)[:200]}") from None
    except (FileExistsError, NotADirectoryError) as error:
        raise _refusal(path, f"two entries are named {os.path.basename(error.filename)}") from None
    if not target.is_dir():
        raise _refusal(path, "it is empty")


def _entries(path: Path, archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """Return those that are files."""
    entries = [each for each in archive.infolist() if not each.filename.endswith(("/", "\\"))]
    if len(entries) > MOST_ENTRIES or sum(each.file_size for each in entries) > MOST_BYTES:
        limits = f"{MOST_ENTRIES:,} files or {MOST_BYTES >> 20} MiB"
        raise _refusal(
            path, f"it holds more than {limits}; unpack it yourself, and name the folder"
        )
    return entries


def _safe_name(path: Path, entry: zipfile.ZipInfo) -> PurePosixPath:
    name = PurePosixPath(entry.filename.replace("\\", "/"))
    quoted = f'the entry "{entry.filename[:80]}"'
    if fault := host.name_fault(Path(name)):
        raise _refusal(path, f"{quoted}: {fault}")
    if Path(name).anchor or ".." in name.parts or not name.parts:
        raise _refusal(path, f"{quoted} would land outside its folder")
    if stat.S_ISLNK(entry.external_attr >> 16):
        raise _refusal(path, f"{quoted} is a symbolic link; unpack it yourself")
    return name


def _write(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, file: Path) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    with archive.open(entry) as packed, open(file, "xb") as plain:
        while chunk := packed.read(1 << 20):  # zipfile never gives more than the stated size
            plain.write(chunk)


def _refusal(path: Path, cause: str) -> UserError:
    return UserError(f"{shown(path)}: {cause}")
