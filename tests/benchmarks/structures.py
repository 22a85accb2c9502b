"""Time the structures and graph routines beside their peers.

`python -m tests.benchmarks.structures [ROUTINE...]`. Each timing has a new process, as a submission
has, so it includes the time that PyPy takes to compile the loops.
"""

import json
import random
import resource
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from statistics import geometric_mean

from tests.benchmarks.pairs import print_table, ratio, row
from tests.benchmarks.routines import PEERS
from tests.benchmarks.structure_workloads import WORKLOADS
from tests.snippets.commands import judge, run

ROUNDS = {sys.executable: 3, "pypy3": 5}  # PyPy's runs are shorter, and vary more
# PyRival's never stops early, so the ratio says little and would flatter the mean.
OUTSIDE_THE_MEAN = "bellman_ford"


def timings(python, index, folder):
    """Return each contender's seconds in every round."""
    workload = WORKLOADS[index]
    (folder / "input.json").write_text(json.dumps(workload.draw(random.Random(1))))
    worker = [python, "-B", "-m", "tests.benchmarks.structure_workloads", folder, str(index)]
    times, answers = {name: [] for name in workload.solvers}, {}
    for turn in range(ROUNDS[python]):
        for name in sorted(times, reverse=turn % 2):
            seconds, answers[name] = json.loads(run([*worker, name]))
            times[name].append(seconds)
    if workload.routine == "strong_components":
        del answers["PyRival"]  # 0.2.0 joins vertices 0 and 2 of the acyclic [[2, 1], [], [1]]
    if any(answer != answers["ours"] for answer in answers.values()):
        sys.exit(f"the contenders disagree on {workload.routine}: {str(answers)[:300]}")
    return times


def rows(python, names, folder):
    figures = {}
    for index, workload in enumerate(WORKLOADS):
        if workload.routine not in names:
            continue
        times = timings(python, index, folder)
        ours = times.pop("ours")
        faster = max(times, key=lambda name: ratio(ours, times[name]))
        figures.setdefault(workload.routine, []).append(ratio(ours, times[faster]))
        yield [f"`{workload.routine}`", workload.inputs, *row(faster, ours, times[faster])]
    figures.pop(OUTSIDE_THE_MEAN, None)
    if figures:
        mean = geometric_mean(map(geometric_mean, figures.values()))
        yield ["geometric mean", "", "the faster", "", "", f"{mean:.2f}"]


def main():
    if not all(map(find_spec, PEERS)):
        sys.exit("the peers are missing: pip install -e '.[bench]'")
    hard = resource.getrlimit(resource.RLIMIT_STACK)[1]  # the peers recurse deeply
    resource.setrlimit(resource.RLIMIT_STACK, (1 << 30 if hard < 0 else hard, hard))
    names = sys.argv[1:] or sorted({workload.routine for workload in WORKLOADS})
    heading = ["routine", "inputs", "against", "ours", "theirs", "ratio"]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for peer in PEERS:
            shutil.copytree(Path(find_spec(peer).origin).parent, folder / peer)
        for title, python, language in (
            ("CPython", sys.executable, "python"),
            ("PyPy", "pypy3", "pypy"),
        ):
            if not shutil.which(python):
                print(f"{python} is not installed: its table is left out", file=sys.stderr)
                continue
            pasted = judge("snippet", *names, "--lang", language)
            (folder / "ours.py").write_text(pasted, encoding="utf-8")
            print_table(f"Structures and graphs on {title}", heading, rows(python, names, folder))


if __name__ == "__main__":
    main()
