"""A program and all its descendants, held in a job object from their first instruction.

Only the judge has a handle to the job, so if the judge dies, Windows ends them all.
"""

from __future__ import annotations

import _winapi
import ctypes
import msvcrt
import time
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from ctypes import byref, c_int64, c_size_t, sizeof
from ctypes.wintypes import DWORD, HANDLE, LPVOID, LPWSTR, WORD

from judge.host.windows.api import checked, is_signalled, kernel32
from judge.host.windows.commands import process_line

TICK = 1e-7  # seconds; the unit of every time here
_ACCOUNTING, _PROCESS_IDS, _EXTENDED_LIMITS = 1, 3, 9  # JOBOBJECTINFOCLASS
_DIE_ON_UNHANDLED_EXCEPTION, _KILL_ON_JOB_CLOSE = 0x400, 0x2000
_NO_ERROR_DIALOGS = 0x1 | 0x2 | 0x8000  # SEM_FAILCRITICALERRORS, NOGPFAULT..., NOOPENFILE...
_HANDLE_LIST, _JOB_LIST = 0x20002, 0x2000D  # PROC_THREAD_ATTRIBUTE_...
_SUSPENDED, _UNICODE_ENVIRONMENT, _EXTENDED_STARTUPINFO = 0x4, 0x400, 0x80000
_TO_MEASURE = 0x1000 | 0x10  # PROCESS_QUERY_LIMITED_INFORMATION and PROCESS_VM_READ
_MOST_LISTED = 256  # processes
_PATIENCE = 5  # seconds for terminated processes to go


class _ExtendedLimits(ctypes.Structure):
    """JOBOBJECT_EXTENDED_LIMIT_INFORMATION, with its inner structures laid flat."""

    _fields_ = (
        ("user_times", c_int64 * 2),
        ("flags", DWORD),
        ("working_sets", c_size_t * 2),
        ("active_processes", DWORD),
        ("affinity", c_size_t),
        ("classes", DWORD * 2),
        ("io_counters", c_int64 * 6),
        ("memory", c_size_t * 4),
    )


class _Accounting(ctypes.Structure):
    """JOBOBJECT_BASIC_ACCOUNTING_INFORMATION. Its times include processes that have ended."""

    _fields_ = (
        ("user", c_int64),
        ("kernel", c_int64),
        ("this_period", c_int64 * 2),
        ("page_faults", DWORD),
        ("total", DWORD),
        ("active", DWORD),
        ("terminated", DWORD),
    )


class _ProcessIds(ctypes.Structure):
    """JOBOBJECT_BASIC_PROCESS_ID_LIST"""

    _fields_ = (("assigned", DWORD), ("listed", DWORD), ("ids", c_size_t * _MOST_LISTED))


class _MemoryCounters(ctypes.Structure):
    """PROCESS_MEMORY_COUNTERS"""

    _fields_ = (
        ("size", DWORD),
        ("page_faults", DWORD),
        ("peak_working_set", c_size_t),
        ("working_set", c_size_t),
        ("pools_and_commit", c_size_t * 6),
    )


class _StartupInfo(ctypes.Structure):
    """STARTUPINFOEXW"""

    _fields_ = (
        ("size", DWORD),
        ("names", LPWSTR * 3),
        ("window", DWORD * 7),
        ("flags", DWORD),
        ("show", WORD * 2),
        ("reserved", LPVOID),
        ("streams", HANDLE * 3),
        ("attributes", LPVOID),
    )


class _ProcessInformation(ctypes.Structure):
    _fields_ = (("process", HANDLE), ("thread", HANDLE), ("id", DWORD), ("thread_id", DWORD))


def duplicate(descriptor: int, *, inheritable: bool) -> int:
    us = _winapi.GetCurrentProcess()
    handle = msvcrt.get_osfhandle(descriptor)
    return _winapi.DuplicateHandle(us, handle, us, 0, inheritable, _winapi.DUPLICATE_SAME_ACCESS)


class Job:
    def __init__(
        self,
        arguments: Sequence[str],
        environment: Mapping[str, str],
        folder: str,
        streams: Sequence[int],
    ) -> None:
        """Start the program. Raises OSError."""
        kernel32.SetErrorMode(_NO_ERROR_DIALOGS)  # which the program inherits
        self._handle = checked(kernel32.CreateJobObjectW(None, None))
        try:
            limits = _ExtendedLimits(flags=_DIE_ON_UNHANDLED_EXCEPTION | _KILL_ON_JOB_CLOSE)
            checked(
                kernel32.SetInformationJobObject(
                    self._handle, _EXTENDED_LIMITS, byref(limits), sizeof(limits)
                )
            )
            try:
                self._first = self._create(arguments, environment, folder, streams, inside=True)
            except OSError:
                # A packaged program, like the Store's Python, must enter its package's job first.
                self._first = self._create(arguments, environment, folder, streams, inside=False)
                self._take_in()
        except BaseException:
            kernel32.CloseHandle(self._handle)
            raise
        # A handle keeps a process's peak readable after it has ended.
        self._processes: dict[int, int] = {self._first.id: self._first.process}

    def _create(
        self,
        arguments: Sequence[str],
        environment: Mapping[str, str],
        folder: str,
        streams: Sequence[int],
        *,
        inside: bool,
    ) -> _ProcessInformation:
        """Create the process inside the job, or else outside it and suspended."""
        with ExitStack() as stack:
            handles = (HANDLE * 3)()
            for at, descriptor in enumerate(streams):
                handles[at] = duplicate(descriptor, inheritable=True)
                stack.callback(kernel32.CloseHandle, handles[at])
            size = c_size_t()
            kernel32.InitializeProcThreadAttributeList(None, 2, 0, byref(size))
            attributes = ctypes.create_string_buffer(size.value)
            checked(kernel32.InitializeProcThreadAttributeList(attributes, 2, 0, byref(size)))
            stack.callback(kernel32.DeleteProcThreadAttributeList, attributes)
            # Without the list of handles, it would also inherit those of a program beside it.
            lists = {_HANDLE_LIST: handles}
            if inside:
                lists[_JOB_LIST] = (HANDLE * 1)(self._handle)
            for kind, value in lists.items():
                checked(
                    kernel32.UpdateProcThreadAttribute(
                        attributes, 0, kind, value, sizeof(value), None, None
                    )
                )
            startup = _StartupInfo(
                size=sizeof(_StartupInfo),
                flags=_winapi.STARTF_USESTDHANDLES,
                streams=handles,
                attributes=ctypes.addressof(attributes),
            )
            # In a group of its own it gets no Ctrl-C, which is for the judge. It shares our
            # console, as a new one would add a process to the job.
            flags = _UNICODE_ENVIRONMENT | _EXTENDED_STARTUPINFO | _winapi.CREATE_NEW_PROCESS_GROUP
            if not kernel32.GetConsoleOutputCP():
                flags |= _winapi.CREATE_NO_WINDOW
            if not inside:
                flags |= _SUSPENDED
            line = ctypes.create_unicode_buffer(process_line(arguments))
            block = "".join(f"{name}={value}\0" for name, value in sorted(environment.items()))
            made = _ProcessInformation()
            checked(
                kernel32.CreateProcessW(
                    *(None, line, None, None, True),
                    *(flags, ctypes.create_unicode_buffer(block + "\0"), folder),
                    *(byref(startup), byref(made)),
                )
            )
            return made

    def _take_in(self) -> None:
        """Put the suspended program into the job, and let it begin."""
        try:
            checked(kernel32.AssignProcessToJobObject(self._handle, self._first.process))
        except OSError:
            kernel32.TerminateProcess(self._first.process, 1)
            kernel32.CloseHandle(self._first.process)
            kernel32.CloseHandle(self._first.thread)
            raise
        kernel32.ResumeThread(self._first.thread)

    def exit_status(self, seconds: float) -> int | None:
        """Wait for at most so long for the program itself to end."""
        if not is_signalled(self._first.process, seconds):
            return None
        status = DWORD()
        checked(kernel32.GetExitCodeProcess(self._first.process, byref(status)))
        return status.value

    def cpu(self) -> float:
        """Return the seconds of all. Wine keeps no account of a job, but does of a thread."""
        accounting = self._query(_ACCOUNTING, _Accounting())
        created, ended, kernel, user = (c_int64() for _ in range(4))
        kernel32.GetThreadTimes(self._first.thread, *map(byref, (created, ended, kernel, user)))
        ticks: int = max(accounting.user + accounting.kernel, kernel.value + user.value)
        return ticks * TICK

    def memory(self) -> int:
        """Return the working sets' sum in bytes, or one process's peak if that is more.

        The job's own figure is of committed memory, which counts arrays that are never touched.
        """
        running = self._running()
        total = peak = 0
        for number in running - self._processes.keys():
            if handle := kernel32.OpenProcess(_TO_MEASURE | _winapi.SYNCHRONIZE, False, number):
                self._processes[number] = handle
        for number, handle in list(self._processes.items()):
            counters = _MemoryCounters(size=sizeof(_MemoryCounters))
            kernel32.K32GetProcessMemoryInfo(handle, byref(counters), sizeof(counters))
            peak = max(peak, counters.peak_working_set)
            if number in running:
                total += counters.working_set
            elif number != self._first.id and is_signalled(handle, 0):
                kernel32.CloseHandle(self._processes.pop(number))
        return max(total, peak)

    def _running(self) -> set[int]:
        found = self._query(_PROCESS_IDS, _ProcessIds())
        return set(found.ids[: found.listed])

    def _query(self, kind: int, answer: ctypes.Structure) -> ctypes.Structure:
        kernel32.QueryInformationJobObject(self._handle, kind, byref(answer), sizeof(answer), None)
        return answer

    def end(self) -> None:
        """Return once no process is left, and so none has a file open."""
        kernel32.TerminateJobObject(self._handle, 1)
        deadline = time.monotonic() + _PATIENCE
        for handle in self._processes.values():  # only this signal says that its files are closed
            is_signalled(handle, max(deadline - time.monotonic(), 0))
        while self._running() and time.monotonic() < deadline:
            time.sleep(0.001)

    def close(self) -> None:
        for handle in (*self._processes.values(), self._first.thread, self._handle):
            kernel32.CloseHandle(handle)
