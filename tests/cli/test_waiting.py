"""Long work shows its progress on a terminal, and leaves nothing behind."""

import io
import json
import sys
import threading
import zipfile

import pytest

from judge import waiting
from judge.report import waiting as display_module
from judge.report.text import Meter
from judge.report.waiting import Display, waits_shown
from judge.waiting import Wait

ERASE = "\x1b[K"


class Screen(io.StringIO):
    def __init__(self, is_terminal=True):
        super().__init__()
        self.isatty = lambda: is_terminal
        self.written = threading.Event()

    def flush(self):
        self.written.set()


@pytest.fixture
def screen(monkeypatch):
    """It is made standard error inside the test, as pytest sets its own after the fixtures."""
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setattr(Meter, "latest", None)

    def attach(is_terminal=True):
        monkeypatch.setattr(sys, "stderr", Screen(is_terminal))
        return sys.stderr

    return attach


def drawn(text):
    return f"{ERASE}\x1b[2m{text}\x1b[0m\r"


def test_a_silent_wait_is_shown_and_then_erased_even_after_a_fault(screen, monkeypatch):
    monkeypatch.setattr(display_module, "PATIENCE", 0)
    errors = screen()
    with pytest.raises(KeyError), waits_shown(), Wait("reading \x1b"):
        assert errors.written.wait(60)
        raise KeyError
    assert errors.getvalue().startswith(f"{ERASE}\x1b[2mreading \\x1b (")
    assert errors.getvalue().endswith(f" s)\x1b[0m\r{ERASE}")
    assert waiting.watchers == []


def test_nothing_is_shown_in_a_pipe(screen):
    screen(is_terminal=False)
    with waits_shown():
        assert waiting.watchers == []


@pytest.mark.parametrize(
    ("seconds", "inner", "expected"),
    [
        (0.4, None, ""),
        (3, None, drawn("outer: 1 of 2 (3 s)")),
        (3, "inner", drawn("inner (3 s)")),
    ],
)
def test_the_innermost_wait_is_shown_with_the_whole_time(screen, seconds, inner, expected):
    errors = screen()
    display = Display()
    outer = Wait("outer")
    items = outer.through("ab")
    assert (next(items), next(items)) == ("a", "b")
    display.waits = [outer, Wait(inner)] if inner else [outer]
    display.draw(outer.began + seconds)
    assert errors.getvalue() == expected


def test_a_meter_that_has_just_written_keeps_the_line(screen):
    errors = screen()
    display = Display()
    display.waits = [Wait("work")]
    meter = Meter()
    meter.show("3 of 5 cases", at_once=True)
    display.waits[0].began = meter.shown_at - 2
    display.draw(meter.shown_at + 0.1)
    display.draw(meter.shown_at + 1)
    assert errors.getvalue() == drawn("3 of 5 cases") + drawn("work (3 s)")


def test_unpacking_counts_the_files(command, said, tmp_path):
    with zipfile.ZipFile(tmp_path / "sum.zip", "w") as archive:
        archive.writestr("1.in", "1 2\n")
        archive.writestr("1.out", "3\n")
    command("show", "sum.zip")
    assert {"unpacking sum.zip: 0 of 2", "unpacking sum.zip: 1 of 2"} <= set(said)


def test_an_import_tells_its_steps(command, said):
    row = {"id": 1, "epoch_second": 1, "problem_id": "abc1_a", "contest_id": "abc1", "result": "AC"}
    command.ok("init")
    command.write({"page.json": json.dumps([row])})
    command.ok("history", "--import", "page.json")
    steps = [line for line in said if line.startswith("importing") and ":" in line]
    assert steps == [
        "importing: reading page.json",
        "importing page.json: 0 of 1",
        "importing page.json: ",
        "importing: merging the attempts",
        "importing: keeping the statements",
    ]
