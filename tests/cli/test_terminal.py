"""What only a terminal shows: keys, long pastes, folded rows, and lines that break at spaces."""

import http.client
import json
import os
import re
import signal
import subprocess
import sys

import pytest

from judge import host
from judge.cli.typed import Typist
from tests.samples import ADD_PY, SUM
from tests.start.test_listen import PROBLEM
from tests.terminal import terminal
from tests.toolchains import need

KEYS = "q quit"


class Typed:
    def __init__(self, *chunks):
        self.chunks = list(chunks)
        self.shown = ""

    def read(self, seconds):
        if not self.chunks:
            raise EOFError
        return self.chunks.pop(0)

    def echo(self, text):
        self.shown += text


@pytest.mark.parametrize(
    ("chunks", "text", "shown"),
    [
        (["1 2\n", "", "3\r\x04next"], b"1 2\n3\n", "1 2\n3\n"),
        (["1 2\x04"], b"1 2\n", "1 2\n"),
        (["12\x7f3\n\x7f\x04"], b"13\n", "12\b \b3\n"),
        (["가\x7f\n"], b"\n", "가\b \b\b \b\n"),
        (["a bc\x17d\n"], b"a d\n", "a bc\b \b\b \bd\n"),
        (["ab\x15c\n"], b"c\n", "ab\b \b\b \bc\n"),
        (["\x1b[2J\n"], b"\x1b[2J\n", "\\x1b[2J\n"),
    ],
)
def test_typing(chunks, text, shown):
    keyboard = Typed(*chunks)
    assert (Typist(keyboard).text(), keyboard.shown) == (text, shown)


@pytest.mark.process
def test_a_printed_command_can_be_pasted():
    words = ["a b", "it's", "1000.\u2005A+B/합.py", "x\n'\\\udcff", ""]
    line = host.command_line(
        [sys.executable, "-c", "import sys; print(ascii(sys.argv[1:]))", *words]
    )
    assert line.isprintable()
    assert subprocess.check_output([need("bash"), "-c", line], text=True) == ascii(words) + "\n"


@pytest.mark.parametrize("words", [("add", "--accept"), ("run",)])
def test_a_long_pasted_line_arrives_whole(judge, words):
    judge.write({"problem.yaml": SUM, "solution.py": ADD_PY})
    with terminal(judge, *words) as screen:
        screen.until("Ctrl-D")
        screen.type("10 " * 3000 + "\n\x04")
        screen.until("30000" if words == ("run",) else "saved")
        assert (screen.status(), screen.modes()) == (0, screen.modes_before)
    if words != ("run",):
        assert (judge.folder / "cases/own-1.out").read_text() == "30000\n"


def test_passing_rows_fold_and_lines_break_at_spaces(judge):
    cases = "".join(f"  - {{name: c{n}, input: {n}, output: {n}}}\n" for n in range(30))
    folder = "a-folder-with-quite-a-long-name"
    judge.write({f"{folder}/problem.yaml": f"cases:\n{cases}"})
    judge.write({"judge.yaml": "languages: {sh: {extension: .sh, run: 'sh {source}'}}"})
    judge.write({f"{folder}/solution.sh": "read n; [ $n = 3 ] && n=4; echo $n"})
    with terminal(judge, "test", folder) as screen:
        rows = screen.until("cases passed").splitlines()
    assert [row.split()[0] for row in rows if re.match(r"  c\d", row)] == ["c3"]
    assert "  and 29 AC; -v shows each" in rows
    assert all(len(row) <= 80 for row in rows if not row.startswith("rerun"))
    with terminal(judge, "test", "--help") as screen:
        assert max(map(len, screen.until("one part of").splitlines())) <= 80


def test_a_round_on_one_screen(judge):
    judge.ok("init")
    solution = "problems/codeforces/1234a/solution.py"
    with terminal(judge, "test", "--watch", "--port", 0, BROWSER="", DISPLAY="") as screen:
        port = int(re.search(r"port (\d+)", screen.until(KEYS))[1])
        screen.type("s")
        screen.until("save a solution first")
        sent = PROBLEM | {"tests": [{"input": "5\n", "output": "1 4\n"}]}
        sent["url"] = "https://m1.codeforces.com/contest/1234/problem/A"  # beyond the extension
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
        connection.request("POST", "/", json.dumps(sent))
        connection.getresponse().close()
        screen.until("(samples: 1)")
        judge.write({solution: "n = int(input())\nprint(n // 2, n - n // 2)"})
        assert re.search(r"\na  codeforces/1234a +WA", screen.until("watching"))
        screen.type("s")
        screen.until("not submitted")
        screen.until(KEYS)
        screen.type("d")
        screen.until("--case")
        screen.until("> 1 | 2 3")
        screen.until(KEYS)
        screen.type("a")
        screen.until("accepted on sample-1")
        assert re.search(r"1234a +AC", screen.until("watching"))
        screen.type("n")
        screen.until("type the input")
        screen.type("8\n\x04")
        screen.until("type the answer")
        screen.type("1 7\n\x04")
        screen.until("1 to check by eye")
        screen.until("watching")
        screen.type("r")
        screen.until("type the input")
        screen.type("\x03")  # this ends the run, and not the watch
        screen.until(KEYS)
        screen.type("s")
        screen.until("https://m1.codeforces.com/contest/1234/submit/A")
        screen.until(KEYS)
        screen.type("m")
        screen.until("the site's verdict")
        screen.type("\x03")
        screen.until(KEYS)
        screen.type("m")
        screen.until("the site's verdict")
        screen.type("tle\n")
        screen.until("recorded the site's TLE for solution.py")
        screen.until(KEYS)
        screen.type("q")
        assert (screen.status(), screen.modes()) == (0, screen.modes_before)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_the_terminal_is_given_back_after_a_signal(judge, number):
    judge.write({"tests/01": "1 2", "tests/01.a": "3", "solution.py": ADD_PY})
    with terminal(judge, "test", "--watch") as screen:
        screen.until(KEYS)
        assert screen.modes() != screen.modes_before
        screen.type("\x1a")
        os.waitpid(screen.process.pid, os.WUNTRACED)
        assert screen.modes() == screen.modes_before
        screen.process.send_signal(signal.SIGCONT)
        screen.type("d")
        screen.until("no case has failed")
        judge.write({"tests/01": "1 5"})
        screen.until("WA on 01")
        screen.process.send_signal(number)
        assert (screen.status(), screen.modes()) == (128 + number, screen.modes_before)
