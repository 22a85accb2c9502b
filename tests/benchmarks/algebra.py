"""Time the string, algebra and geometry routines beside their peers, as routines.py does the rest:
`python -m tests.benchmarks.algebra [ROUTINE...]`."""

import json
import shutil
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from statistics import geometric_mean, median

from tests.benchmarks.algebra_workloads import WORKLOADS
from tests.benchmarks.pairs import print_table, ratio
from tests.benchmarks.routines import PEERS
from tests.snippets.commands import judge, run

HEADING = ["routine", "inputs", "against", "ours, µs", "theirs, µs", "ratio"]


def rows(python, language, names, folder):
    (folder / "ours.py").write_text(judge("snippet", *names, "--lang", language), encoding="utf-8")
    figures = {}
    for index, workload in enumerate(WORKLOADS):
        if workload.routine not in names:
            continue
        worker = [python, "-B", "-m", "tests.benchmarks.algebra_worker", str(index), folder]
        times = json.loads(run(worker))
        ours = times.pop("ours")
        ratios = {peer: ratio(ours, theirs) for peer, theirs in times.items()}
        faster = max(ratios, key=ratios.get)
        figures.setdefault(workload.routine, []).append(ratios[faster])
        times_shown = [f"{median(ours):,.1f}", f"{median(times[faster]):,.1f}"]
        routine = f"`{workload.routine}`"
        yield [routine, workload.inputs, faster, *times_shown, f"{ratios[faster]:.2f}"]
    mean = geometric_mean(map(geometric_mean, figures.values()))
    yield ["geometric mean", "each routine once", "the faster", "", "", f"{mean:.2f}"]


def main(names):
    if not all(map(find_spec, PEERS)):
        sys.exit("the peers are missing: pip install -e '.[bench]'")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for peer in PEERS:  # only these two: the rest of site-packages is built for CPython
            shutil.copytree(Path(find_spec(peer).origin).parent, folder / peer)
        for title, python, language in [
            ("CPython", sys.executable, "python"),
            ("PyPy", "pypy3", "pypy"),
        ]:
            if not shutil.which(python):
                print(f"{python} is not installed: its table is left out", file=sys.stderr)
                continue
            version = run([python, "-c", "import platform; print(platform.python_version())"])
            print_table(
                f"{title} {version.strip()}", HEADING, rows(python, language, names, folder)
            )


if __name__ == "__main__":
    main(sys.argv[1:] or sorted({workload.routine for workload in WORKLOADS}))
