"""What the benchmarks share: paired timings, and Markdown tables of their median ratios."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from statistics import median

BIN = Path(sys.executable).parent
JUDGE = BIN / "judge"


def ratio(ours, theirs):
    return median(a / b for a, b in zip(ours, theirs, strict=True))


def print_table(title, heading, rows):
    print(f"\n### {title}\n")
    for row in (heading, ["---"] * len(heading)):
        print("|", " | ".join(row), "|")
    for row in rows:
        print("|", " | ".join(row), "|", flush=True)


@contextmanager
def own_home():
    """Give a folder, with a new cache and history, and this environment's Python as python3."""
    with tempfile.TemporaryDirectory() as name:
        os.environ["XDG_CACHE_HOME"] = f"{name}/cache"
        os.environ["XDG_DATA_HOME"] = f"{name}/data"
        os.environ["PATH"] = f"{BIN}{os.pathsep}{os.environ['PATH']}"
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        yield Path(name)


def timed(folder, *commands):
    """Return the seconds that these commands take one after another. Each must succeed."""
    start = time.perf_counter()
    for command in commands:
        done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True)
        if done.returncode:
            sys.exit(f"{command} failed:\n{(done.stdout + done.stderr).decode()[-2000:]}")
    return time.perf_counter() - start


def paired(ours, theirs, rounds, warm_up=1):
    """Call both in each round, in alternating order; return the two series after the warm-up."""
    series = {ours: [], theirs: []}
    for number in range(warm_up + rounds):
        for side in (ours, theirs)[:: 1 if number % 2 else -1]:
            series[side].append(side())
    return series[ours][warm_up:], series[theirs][warm_up:]


def row(name, ours, theirs):
    figure = ratio(ours, theirs)
    times = [f"{median(series) * 1000:,.0f} ms" for series in (ours, theirs)]
    return [name, *times, f"{figure:.2f}"]


def write_cases(folder, count):
    """Make tiny cases for a program that adds two numbers."""
    (folder / "test").mkdir(parents=True)
    for number in range(count):
        (folder / f"test/{number}.in").write_text(f"{number} 7\n")
        (folder / f"test/{number}.out").write_text(f"{number + 7}\n")


ADD_CPP = """#include <cstdio>
int main() { long a, b; if (scanf("%ld %ld", &a, &b) == 2) printf("%ld\\n", a + b); }
"""
