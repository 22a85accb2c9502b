"""The work under way, as one changing line on a terminal that leaves nothing behind."""

from __future__ import annotations

import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from judge import waiting
from judge.report.text import Meter, is_live
from judge.waiting import Wait

PATIENCE = 0.5  # seconds for which a wait is not shown, and for which another meter's text stays
_TICK = 0.1  # seconds


@contextmanager
def waits_shown() -> Iterator[None]:
    """Show the waits inside this block, if standard error is a terminal."""
    if not is_live(sys.stderr):
        yield
        return
    note = Display().note
    waiting.watchers.append(note)
    try:
        yield
    finally:
        waiting.watchers.remove(note)


@contextmanager
def steps_shown(first: str) -> Iterator[Callable[[str], None]]:
    """Give a function that names the step under way. Unlike a plain wait, a log gets it too."""
    meter = Meter()
    with Wait(first) as wait:

        def step(text: str) -> None:
            wait.what = text
            if not meter.live:
                meter.show(text)

        yield step


class Display:
    """A thread draws, so that the seconds go on while the work has nothing to say."""

    def __init__(self) -> None:
        self.waits: list[Wait] = []  # the outermost first
        self.meter = Meter()
        self.is_drawn = False
        self.is_ticking = False
        self.lock = threading.Lock()

    def note(self, wait: Wait, begins: bool) -> None:
        with self.lock:
            if begins:
                self.waits.append(wait)
                self._start_ticking()
            else:
                self.waits.remove(wait)
                if self.is_drawn and not self.waits:
                    self.is_drawn = False
                    self.meter.clear()

    def _start_ticking(self) -> None:
        if not self.is_ticking:
            from judge.execute import system

            self.is_ticking = True
            with system.interrupts_held():  # so that only the main thread ever gets them
                threading.Thread(target=self._tick, daemon=True).start()

    def _tick(self) -> None:
        while True:
            time.sleep(_TICK)
            with self.lock:
                if not self.waits:
                    self.is_ticking = False
                    return
                with suppress(OSError):  # the terminal has gone
                    self.draw(time.monotonic())

    def draw(self, now: float) -> None:
        seconds = now - self.waits[0].began
        latest = Meter.latest
        is_taken = latest and latest is not self.meter and now - latest.shown_at < PATIENCE
        if seconds < PATIENCE or is_taken:
            return
        wait = self.waits[-1]
        text = f"{wait.what}: {wait.detail}" if wait.detail else wait.what
        self.is_drawn = True
        self.meter.show(f"{text} ({seconds:.0f} s)", at_once=True)
