"""Exit statuses that stand for a crash: the NTSTATUS of an exception that nobody handled."""

from __future__ import annotations

FILE_TOO_LARGE = None  # Windows stops no program for that
KILLED = -9  # as on other systems, for a program that the judge has stopped
_NAMES = {
    0x80000001: ("guard page violation", "invalid memory access"),
    0x80000002: ("misaligned data", ""),
    0x80000003: ("breakpoint", ""),
    0x80000004: ("single step", ""),
    0xC0000005: ("access violation", "invalid memory access"),
    0xC0000017: ("out of memory", ""),
    0xC000001D: ("illegal instruction", "a trap, such as for overflow or a missing return"),
    0xC000008C: ("array bounds exceeded", ""),
    0xC000008E: ("division by zero", ""),
    0xC0000094: ("division by zero", ""),
    0xC0000095: ("integer overflow", "as of the least integer divided by -1"),
    0xC00000FD: ("stack overflow", "the recursion is too deep, or a local array too large"),
    0xC0000135: ("DLL not found", ""),
    0xC0000139: ("entry point not found", "a DLL on PATH is of another version"),
    0xC000013A: ("interrupted", ""),
    0xC0000374: ("heap corruption", "a write outside an allocated block"),
    0xC0000409: ("aborted", ""),  # a fail-fast request, which is how the UCRT's abort() ends
    0x40000015: ("aborted", ""),
}


def exit_of(status: int) -> int:
    """Return a crash's status negated. `return -1` is none, although it has the same high bits."""
    return -status if status in _NAMES or status >> 16 == 0xC000 else status


def crash_name(code: int) -> tuple[str, str]:
    if code == KILLED:
        return "stopped", ""
    name, meaning = _NAMES.get(-code, ("exception", ""))
    return f"{name} (0x{-code:08X})", meaning
