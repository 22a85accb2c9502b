"""Stress the kit's wrong programs: `python -m tests.benchmarks.shrinking [generator | format | rate]`.

Each problem is tried with its generator, and in a copy that has only a written format.
"""

import json
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path

from tests.benchmarks import pairs
from tests.benchmarks.pairs import JUDGE, paired, timed

PROBLEMS = Path(__file__).resolve().parents[2] / "problems"
FORMATS = Path(__file__).with_name("formats")


def with_format(home, problem):
    copy = home / "-".join(problem.parts[-2:])
    if not copy.exists():
        shutil.copytree(problem, copy, ignore=shutil.ignore_patterns("generator.*"))
        shutil.copy(FORMATS / f"{copy.name}.txt", copy / "format.txt")
    return copy


def rows(home, source):
    for path in sorted(PROBLEMS.glob("*/*/wrong/*.*")):
        if re.search(r"expect: (WA|RE)", path.read_text()):
            problem = path.parents[1]
            folder = with_format(home, problem) if source == "format" else problem
            command = [JUDGE, "stress", folder, path, "--seed", "1", "--no-save", "--json"]
            start = time.perf_counter()
            found = json.loads(subprocess.run(command, cwd=home, capture_output=True).stdout)
            shrunk = (
                (found["input"] or found["reason"] or "(not found)").strip().replace("\n", " / ")
            )
            name, seconds = (
                f"{problem.relative_to(PROBLEMS)} {path.name}",
                time.perf_counter() - start,
            )
            yield [name, found["verdict"], str(found["runs"]), shrunk, f"{seconds:.1f}"]


def rates(home):
    """Both sides compare the same two compiled programs, so that making inputs weighs the most."""
    problem = PROBLEMS / "boj/6064"
    folders = [shutil.copytree(problem, home / "generated"), with_format(home, problem)]
    for folder in folders:
        (folder / "brute.py").unlink()
        (folder / "reference.py").unlink()
        shutil.copy(folder / "reference.cpp", folder / "solution.cpp")
    sides = (lambda f=f: timed(f, [JUDGE, "stress", "--runs", "2000"]) for f in folders)
    generator, described = paired(*sides, 5)
    yield ["boj/6064, 2,000 inputs", f"{pairs.ratio(generator, described):.2f}"]


if __name__ == "__main__":
    wanted = sys.argv[1:] or ["generator", "format", "rate"]
    with pairs.own_home() as home:
        heading = ["program", "verdict", "inputs", "shrunk to", "seconds"]
        for source in (each for each in wanted if each != "rate"):
            pairs.print_table(f"The kit's wrong programs, by {source}", heading, rows(home, source))
        if "rate" in wanted:
            pairs.print_table("Inputs a second", ["problem", "format / generator"], rates(home))
