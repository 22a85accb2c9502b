"""A case's input and answer as files in UTF-8, with LF and a final newline, however saved."""

from __future__ import annotations

import codecs
from pathlib import Path

from judge import encoding
from judge.errors import UserError, shown
from judge.execute.worker import Worker
from judge.grade.canonical import raw


def as_file(data: bytes | Path, worker: Worker, name: str, verbatim: bool, private: bool) -> Path:
    """Return a file with this content. A `private` one is a copy, which may be overwritten."""
    if isinstance(data, bytes):
        return worker.file(name, data)
    codec, clean = (None, True) if verbatim else _inspect(data)
    if clean and not private:
        return data
    with open(path := worker.fresh(name), "wb") as copy:
        if clean:
            copy.writelines(raw(data))
            return path
        decoder = codecs.getincrementaldecoder(codec or "latin-1")()
        held, last = b"", b"\n"
        try:
            for chunk in raw(data):
                chunk = held + (decoder.decode(chunk).encode() if codec else chunk)
                held = b"\r" if chunk.endswith(b"\r") else b""
                chunk = chunk.removesuffix(held).replace(b"\r\n", b"\n")
                copy.write(chunk)
                last = chunk[-1:] or last
            decoder.decode(b"", final=True)
        except UnicodeError:
            raise UserError(f"{shown(data)}: damaged {codec} text; save it as UTF-8") from None
        copy.write(b"\n" * (bool(held) or last != b"\n"))
    return path


def _inspect(path: Path) -> tuple[str | None, bool]:
    """Return the encoding to convert from, and whether the file can be used as it is."""
    last, clean = b"\n", True
    for index, chunk in enumerate(raw(path)):
        if index == 0 and (codec := _codec(chunk)):
            return codec, False
        if b"\r" in chunk:
            clean = False
            break
        last = chunk[-1:]
    return None, clean and last == b"\n"


def _codec(head: bytes) -> str | None:
    if head.isascii() and b"\0" not in head[:64]:
        return None
    return encoding.marked_encoding(head[:64]) or ("cp949" if encoding.is_cp949(head) else None)
