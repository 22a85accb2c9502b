"""Draw the README's example as a real terminal shows it: `python -m tests.picture`."""

import html
import os
import pty
import re
import subprocess
import sys
import tempfile
import termios
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PATH = ROOT / "docs" / "terminal.svg"
BLOCK = r"(?:`([^`\n]+\.\w+)`:\n\n)?^```(\w*)\n((?s:.*?))^```$"  # with the file that it is
PREPARATION = "statement runs runs.md"
COMMAND = "check runs --seed 1"
COLOURS = {"2": "#8b949e", "31": "#ff7b72", "32": "#56d364", "33": "#e3b341", "36": "#56d4dd"}


def on_a_terminal(words, folder):
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (40, 80))
    variables = os.environ | {
        "TERM": "xterm",
        "NO_COLOR": "",
        "XDG_DATA_HOME": str(folder / ".data"),
    }
    command, data = [sys.executable, "-P", "-m", "judge", *words.split()], b""
    with subprocess.Popen(
        command, cwd=folder, env=variables, stdin=theirs, stdout=theirs, stderr=theirs
    ):
        os.close(theirs)
        with suppress(OSError):  # which is how a terminal ends
            while chunk := os.read(ours, 4096):
                data += chunk
    os.close(ours)
    return [row.rpartition("\r")[2].replace("\x1b[K", "") for row in data.decode().split("\r\n")]


def session(folder, unshown_flags=""):
    for name, _, text in re.findall(BLOCK, (ROOT / "README.md").read_text(), re.MULTILINE):
        if name:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text)
    on_a_terminal(PREPARATION, folder)
    rows = on_a_terminal(f"{COMMAND} {unshown_flags}", folder)
    return [f"\x1b[1m$ judge {COMMAND}\x1b[0m", *rows[:-1]]


def as_svg(rows):
    def span(match):
        codes = match[1].split(";")
        colour = "".join(f' fill="{COLOURS[code]}"' for code in codes if code in COLOURS)
        weight = ' font-weight="bold"' * ("1" in codes)
        return f"<tspan{colour}{weight}>{match[2]}</tspan>"

    lines = [
        f'<text x="16" y="{28 + 18 * at}" xml:space="preserve">'
        + re.sub(r"\x1b\[([\d;]+)m(.*?)\x1b\[0m", span, html.escape(row))
        + "</text>"
        for at, row in enumerate(rows)
    ]
    size = f'width="710" height="{18 * len(rows) + 28}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="monospace" font-size="14" fill="#e6edf3">'
    return "\n".join([opening, f'<rect {size} rx="8" fill="#161b22"/>', *lines, "</svg>\n"])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        PATH.write_text(as_svg(session(Path(name))))
