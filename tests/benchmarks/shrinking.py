"""Stress the kit's wrong programs: `python -m tests.benchmarks.shrinking`."""

import json
import re
import subprocess
import time
from pathlib import Path

from tests.benchmarks import pairs
from tests.benchmarks.pairs import JUDGE

PROBLEMS = Path(__file__).resolve().parents[2] / "problems"


def rows(home):
    for path in sorted(PROBLEMS.glob("*/*/wrong/*.*")):
        if re.search(r"expect: (WA|RE)", path.read_text()):
            problem = path.parents[1].relative_to(PROBLEMS)
            command = [JUDGE, "stress", problem, path, "--seed", "1", "--no-save", "--json"]
            start = time.perf_counter()
            found = json.loads(subprocess.run(command, cwd=home, capture_output=True).stdout)
            shrunk = (found["input"] or "(not found)").strip().replace("\n", " / ")
            seconds = f"{time.perf_counter() - start:.1f}"
            yield [f"{problem} {path.name}", found["verdict"], str(found["runs"]), shrunk, seconds]


if __name__ == "__main__":
    with pairs.own_home() as home:
        heading = ["program", "verdict", "inputs", "shrunk to", "seconds"]
        pairs.print_table("The kit's wrong programs", heading, rows(home))
