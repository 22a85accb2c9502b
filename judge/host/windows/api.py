"""The calls of kernel32 that Python's own modules lack, under Microsoft's names."""

from __future__ import annotations

import ctypes
from ctypes.wintypes import BOOL, DWORD, HANDLE, LPCWSTR, LPVOID, LPWSTR, UINT

_SIZE = ctypes.c_size_t
_WAIT_FAILED = 0xFFFFFFFF
# Each function's result, then its parameters. Without these, a handle would be cut to 32 bits.
_SIGNATURES = {
    "AssignProcessToJobObject": (BOOL, HANDLE, HANDLE),
    "CloseHandle": (BOOL, HANDLE),
    "CreateJobObjectW": (HANDLE, LPVOID, LPCWSTR),
    "CreateProcessW": (
        *(BOOL, LPCWSTR, LPWSTR, LPVOID, LPVOID, BOOL),
        *(DWORD, LPVOID, LPCWSTR, LPVOID, LPVOID),
    ),
    "DeleteProcThreadAttributeList": (None, LPVOID),
    "GetConsoleMode": (BOOL, HANDLE, LPVOID),
    "GetConsoleOutputCP": (UINT,),
    "GetExitCodeProcess": (BOOL, HANDLE, LPVOID),
    "GetFileSizeEx": (BOOL, HANDLE, LPVOID),
    "GetShortPathNameW": (DWORD, LPCWSTR, LPWSTR, DWORD),
    "GetSystemTimes": (BOOL, LPVOID, LPVOID, LPVOID),
    "GetThreadTimes": (BOOL, HANDLE, LPVOID, LPVOID, LPVOID, LPVOID),
    "GlobalLock": (LPVOID, HANDLE),
    "GlobalSize": (_SIZE, HANDLE),
    "GlobalUnlock": (BOOL, HANDLE),
    "InitializeProcThreadAttributeList": (BOOL, LPVOID, DWORD, DWORD, LPVOID),
    "K32GetProcessMemoryInfo": (BOOL, HANDLE, LPVOID, DWORD),
    "OpenProcess": (HANDLE, DWORD, BOOL, DWORD),
    "QueryInformationJobObject": (BOOL, HANDLE, ctypes.c_int, LPVOID, DWORD, LPVOID),
    "ReadConsoleInputW": (BOOL, HANDLE, LPVOID, DWORD, LPVOID),
    "ResumeThread": (DWORD, HANDLE),
    "SetConsoleMode": (BOOL, HANDLE, DWORD),
    "SetConsoleOutputCP": (BOOL, UINT),
    "SetErrorMode": (UINT, UINT),
    "SetInformationJobObject": (BOOL, HANDLE, ctypes.c_int, LPVOID, DWORD),
    "TerminateJobObject": (BOOL, HANDLE, UINT),
    "TerminateProcess": (BOOL, HANDLE, UINT),
    "UpdateProcThreadAttribute": (BOOL, LPVOID, DWORD, _SIZE, LPVOID, _SIZE, LPVOID, LPVOID),
    "WaitForSingleObject": (DWORD, HANDLE, DWORD),
}
kernel32 = ctypes.WinDLL("kernel32", use_last_error=True)
for _name, (_result, *_parameters) in _SIGNATURES.items():
    getattr(kernel32, _name).restype = _result
    getattr(kernel32, _name).argtypes = _parameters


def checked(result: int | None) -> int:
    """Raise OSError for a call that has failed."""
    if not result:
        raise ctypes.WinError(ctypes.get_last_error())
    return result


def is_signalled(handle: int, seconds: float) -> bool:
    """Wait for at most so long. Raises OSError."""
    outcome: int = kernel32.WaitForSingleObject(handle, int(seconds * 1000))
    checked(outcome != _WAIT_FAILED)
    return outcome == 0
