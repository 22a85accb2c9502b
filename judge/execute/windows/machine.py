"""What `execute` asks of Windows, apart from starting programs. See `posix/machine.py`."""

from __future__ import annotations

import ctypes
import os
import signal
import stat
import struct
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from judge.execute.launcher import Capability, Limits, Run
from judge.host.windows.api import kernel32
from judge.host.windows.commands import path_of_cmd
from judge.host.windows.paths import patiently
from judge.text.units import MIB

_CHUNK = 1 << 20
# Places in a program's file: see Microsoft's "PE Format".
_SIGNATURE_POINTER = 0x3C
_OPTIONAL_HEADER = 24  # from the signature
_STACK_RESERVE = 72  # from that header
_MAGIC_OF_64_BITS = b"\x0b\x02"
_MOST_IN_32_BITS = 256  # MiB; each thread, the loader's too, takes as much of 2 GiB of addresses
IS_STACK_BUILT_IN = True
CAN_FORK = False


def cores() -> int:
    return os.cpu_count() or 1


def temporary_folder() -> str:
    """MinGW's programs can open only what the code page can spell, so a short name is safer."""
    named = (os.environ.get(name, "") for name in ("TMPDIR", "TEMP", "TMP"))
    folder = os.path.realpath(next(filter(os.path.isdir, named), Path.home()))
    short = ctypes.create_unicode_buffer(1024)
    if not folder.isascii() and 0 < kernel32.GetShortPathNameW(folder, short, len(short)) < 1024:
        return str(short.value)
    return folder


def forbids_programs(path: str | Path) -> bool:
    return False


def is_safe_argument(path: Path) -> bool:
    """A C program's `argv` has a question mark for each character that the code page lacks."""
    return str(path).isascii()


def is_private_file(status: os.stat_result) -> bool:
    return status.st_nlink == 1 and bool(status.st_mode & stat.S_IWRITE)


def is_private_folder(status: os.stat_result) -> bool:
    return stat.S_ISDIR(status.st_mode) and not status.st_reparse_tag


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Only the main thread ever runs a handler."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    caught: list[int] = []
    numbers = (signal.SIGINT, signal.SIGBREAK, signal.SIGTERM)
    before = {
        each: signal.signal(each, lambda number, _: caught.append(number)) for each in numbers
    }
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
        if caught:
            signal.raise_signal(min(caught))  # Ctrl-C, if it is among them


def give_stack(program: Path, mebibytes: float) -> None:
    """Set the field of the header that a linker's --stack or /STACK would, for any compiler."""
    patiently(lambda: _set_stack(program, mebibytes))  # a virus scanner reads each new program


def _set_stack(program: Path, mebibytes: float) -> None:
    with suppress(FileNotFoundError, struct.error), open(program, "r+b") as file:
        head = file.read(4096)
        (signature,) = struct.unpack_from("<I", head, _SIGNATURE_POINTER)
        if head[:2] != b"MZ" or head[signature : signature + 4] != b"PE\0\0":
            return
        header = signature + _OPTIONAL_HEADER
        file.seek(header + _STACK_RESERVE)
        if head[header : header + 2] == _MAGIC_OF_64_BITS:
            file.write(struct.pack("<Q", int(max(mebibytes, 1)) * MIB))
        else:
            file.write(struct.pack("<I", int(min(max(mebibytes, 1), _MOST_IN_32_BITS)) * MIB))


def with_unix_lines(path: Path) -> None:
    """Turn each CRLF back into the LF that the program wrote, in place."""
    with open(path, "r+b", buffering=0) as file:
        read = written = 0
        while chunk := file.read(_CHUNK):
            if len(chunk) > 1:
                chunk = chunk.removesuffix(b"\r")  # its LF may be in the next
            text = chunk.replace(b"\r\n", b"\n")
            if written < read or text != chunk:
                file.seek(written)
                file.write(text)
            read += len(chunk)
            written += len(text)
            file.seek(read)
        if written < read:
            file.truncate(written)


def probe_shell(
    run: Callable[[tuple[str, ...], Limits], tuple[Run, str]],
) -> tuple[float, Capability]:
    empty, _ = run((path_of_cmd(), "/d", "/c", "exit"), Limits(5, 256, 1))
    details = "compiled programs get the memory limit, or the site's; Python keeps its own"
    return empty.memory, Capability("stack", "partly", details)


def clean_up_capability() -> Capability:
    return Capability("clean-up", "ok", "every descendant is stopped")
