"""Chooses how programs are run. The rest of `execute` never asks where it runs.

A system's package provides these names, and its launchers fulfil `launcher.Launcher`.
"""

import sys

if sys.platform == "win32":
    from judge.execute.windows.crashes import FILE_TOO_LARGE, crash_name
    from judge.execute.windows.launcher import Launchers
    from judge.execute.windows.machine import (
        CAN_FORK,
        IS_STACK_BUILT_IN,
        clean_up_capability,
        cores,
        forbids_programs,
        give_stack,
        interrupts_held,
        is_private_file,
        is_private_folder,
        is_safe_argument,
        probe_shell,
        temporary_folder,
        with_unix_lines,
    )
    from judge.execute.windows.pipes import Inlet, Outlet, piecewise_input, ready
else:
    from judge.execute.posix.launcher import Launchers
    from judge.execute.posix.machine import (
        CAN_FORK,
        FILE_TOO_LARGE,
        IS_STACK_BUILT_IN,
        clean_up_capability,
        cores,
        crash_name,
        forbids_programs,
        give_stack,
        interrupts_held,
        is_private_file,
        is_private_folder,
        is_safe_argument,
        probe_shell,
        temporary_folder,
        with_unix_lines,
    )
    from judge.execute.posix.pipes import Inlet, Outlet, piecewise_input, ready

__all__ = [
    "CAN_FORK",
    "FILE_TOO_LARGE",
    "IS_STACK_BUILT_IN",
    "Inlet",
    "Launchers",
    "Outlet",
    "clean_up_capability",
    "cores",
    "crash_name",
    "forbids_programs",
    "give_stack",
    "interrupts_held",
    "is_private_file",
    "is_private_folder",
    "is_safe_argument",
    "piecewise_input",
    "probe_shell",
    "ready",
    "temporary_folder",
    "with_unix_lines",
]
