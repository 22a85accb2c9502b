"""The time and memory limits, and the names of the streams, as the sites word them."""

from __future__ import annotations

import re
from typing import Literal

_NUMBER = r"\$?(\d+(?:,\d{3})*(?:\.\d+)?)\$?\s*"
_SECONDS = r"(ms|milliseconds?|seconds?|secs?|s|초)(?![a-z])"
_BYTES = r"([kmg])(?:i?b|(?:ilo|ega|iga|ebi)bytes?)(?![a-z])"
_TIME = rf"(?:(?:cpu )?time limit(?: per test)?|시간 제한|実行時間制限)[\s:|]*{_NUMBER}{_SECONDS}"
_MEMORY = rf"(?:memory limit(?: per test)?|메모리 제한|メモリ制限)[\s:|]*{_NUMBER}{_BYTES}"
# BOJ has a row of names above a row of values, and may remark on the time: "1 초 (추가 시간 없음)".
_TABLE = re.compile(
    rf"시간 제한[\s|]*메모리 제한\D*{_NUMBER}{_SECONDS}[^\d]*{_NUMBER}{_BYTES}", re.I
)
_FILE = r"(?: file(?: name)?)?:?\s*([\w-]+\.(?:txt|in|out))"
_MIB = {"k": 1 / 1024, "m": 1, "g": 1024}


def time_limit(text: str) -> float | None:
    """Return seconds."""
    match = _TABLE.search(text) or re.search(_TIME, text, re.I)
    if not match:
        return None
    is_in_thousandths = match[2].lower().startswith("m")
    return float(match[1].replace(",", "")) / (1000 if is_in_thousandths else 1) or None


def memory_limit(text: str) -> float | None:
    """Return MiB."""
    match = _TABLE.search(text) or re.search(_MEMORY, text, re.I)
    if not match:
        return None
    number, unit = match.groups()[-2:]
    return float(number.replace(",", "")) * _MIB[unit.lower()] or None


def stream_file(side: Literal["input", "output"], text: str) -> str:
    """Return the file that a header names for a stream, as Codeforces' input.txt."""
    match = re.search(rf"(?im)^{side}{_FILE}$", text)
    return match[1] if match else ""


def is_only_limits(line: str) -> bool:
    known = rf"{_TIME}|{_MEMORY}|(?:in|out)put{_FILE}"
    return bool(re.fullmatch(rf"(?:(?:{known})[\s/,]*)+", line, re.I))
