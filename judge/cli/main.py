"""The `judge` process: interrupts and faults become one message and an exit status."""

import gc
import os
import sys

_SIGINT = 2
_is_interrupted = False


def _interrupt(number: int, _: object) -> None:
    global _is_interrupted
    if not _is_interrupted:  # a second one lets the clean-up finish
        _is_interrupted = True
        raise KeyboardInterrupt(number)


def run() -> None:
    gc.set_threshold(50_000)  # imports make no garbage, yet would be scanned dozens of times
    try:
        status = _guarded()
    except KeyboardInterrupt as interrupt:
        signal_number = interrupt.args[0] if interrupt.args else _SIGINT
        status = 128 + signal_number
    for stream in (sys.stdout, sys.stderr):
        try:  # noqa: SIM105 (nothing is imported before an interrupt can be caught)
            stream.flush()
        except OSError:
            pass
    os._exit(status)  # every command has cleaned up; tearing down the modules costs 8 ms


def _catch_interrupts() -> None:
    import signal

    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
        number = getattr(signal, name, None)
        if number is None:
            continue
        under_nohup = name == "SIGHUP" and signal.getsignal(number) == signal.SIG_IGN
        if not under_nohup:
            signal.signal(number, _interrupt)


def resume_after(interrupt: KeyboardInterrupt) -> bool:
    """Tell Ctrl-C, which may end just a part of a command, from a demand to end it all."""
    global _is_interrupted
    _is_interrupted = interrupt.args[:1] not in ((), (_SIGINT,))
    return not _is_interrupted


def _guarded() -> int:
    _catch_interrupts()
    from judge import host

    with host.console():
        for stream in (sys.stdout, sys.stderr):
            stream.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
        return execute(sys.argv[1:])


def execute(words: list[str]) -> int:
    """Run one command, and return its exit status."""
    from judge import host
    from judge.cli.commands import dispatch
    from judge.errors import JuryError, UserError, shown
    from judge.report.text import warn
    from judge.report.waiting import waits_shown

    try:
        with waits_shown():
            status = dispatch(words)
        sys.stdout.flush()
    except UserError as error:
        warn(str(error), label="error")
        status = error.status
    except JuryError as error:
        warn("\n".join(filter(None, (error.reason, error.details.rstrip()))), label="error")
        status = 2
    except OSError as error:
        if host.is_broken_pipe(error):
            return 141  # as after SIGPIPE: whoever read our output has seen enough
        place = f"{shown(error.filename)}: " if isinstance(error.filename, str) else ""
        warn(f"{place}{error.strerror or error}", label="error")
        status = 2
    except UnicodeEncodeError as error:  # a name that the system's code page cannot hold
        warn(
            f"{error.object[:80]!a} does not fit {error.encoding}; use a UTF-8 locale",
            label="error",
        )
        status = 2
    except Exception:  # status 1 would blame the solution
        sys.excepthook(*sys.exc_info())
        warn("this is a fault in Bezout itself", label="error")
        status = 2
    return status
