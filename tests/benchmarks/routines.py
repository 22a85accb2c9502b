"""Time the rendered routines beside their peers: `python -m tests.benchmarks.routines`.

Each round times every contender on the same inputs, and a figure is the median over the rounds of
that round's ratio, so that a machine whose speed drifts slows both sides alike.
"""

import json
import platform
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path
from statistics import median

from tests.benchmarks.pairs import print_table, ratio
from tests.benchmarks.routine_workloads import WORKLOADS
from tests.snippets.commands import judge, run

HERE = Path(__file__).parent
PEERS = ["atcoder", "pyrival"]
CPP_ROUTINES = ["inverse", "inverse_batch", "inverse_fermat"]
CPP_ROUTINES += ["egcd", "egcd_recursive", "egcd_binary"]
HEADING = ["routine", "inputs", "against", "ours, ns", "theirs, ns", "ratio"]
MODULUS, SLOW_CASE = 10**9 + 7, 564400443


def comparison(ours, theirs):
    """Return the cells for two series of nanoseconds a call."""
    return [f"{median(ours):,.1f}", f"{median(theirs):,.1f}", f"{ratio(ours, theirs):.2f}"]


def python_rows(python, language, folder):
    names = sorted({workload.routine for workload in WORKLOADS})
    (folder / "ours.py").write_text(judge("snippet", *names, "--lang", language), encoding="utf-8")
    for index, workload in enumerate(WORKLOADS):
        # A process for each: what PyPy compiled for one size of input would slow the next.
        worker = [python, "-B", "-m", "tests.benchmarks.routine_worker", str(index), folder]
        times = json.loads(run(worker))
        ours = times.pop("ours")
        peer = max(times, key=lambda name: ratio(ours, times[name]))  # the faster one
        cells = comparison(ours, times[peer])
        yield [f"`{workload.routine}`", workload.inputs, peer, *cells]


def report_python(folder):
    for peer in PEERS:  # only these two: the rest of site-packages is built for CPython
        shutil.copytree(Path(find_spec(peer).origin).parent, folder / peer)
    title = f"CPython {platform.python_version()}"
    print_table(title, HEADING, python_rows(sys.executable, "python", folder))
    if shutil.which("pypy3"):
        version = run(["pypy3", "-c", "import platform; print(platform.python_version())"])
        print_table(f"PyPy {version.strip()}", HEADING, python_rows("pypy3", "pypy", folder))
    else:
        print("pypy3 is not installed: its table is left out", file=sys.stderr)


def cpp_times(program, *arguments):
    times = {}
    for line in run([program, *map(str, arguments)]).splitlines():
        name, nanoseconds = line.split()
        times.setdefault(name, []).append(float(nanoseconds))
    return times


def beside_textbook(times, name):
    return [f"{median(times[name]):.0f}", f"{ratio(times[name], times['textbook']):.2f}"]


def report_cpp(folder):
    pasted = judge("snippet", *CPP_ROUTINES, "--lang", "cpp")
    (folder / "ours.hpp").write_text(pasted, encoding="utf-8")
    program = folder / "routines"
    run(["g++", "-std=c++17", "-O2", f"-I{folder}", HERE / "routines.cpp", "-o", program])
    spread = cpp_times(program, MODULUS, 500_000)
    slow = cpp_times(program, MODULUS, 100_000, SLOW_CASE)
    print_table(
        f"C++, g++ {run(['g++', '-dumpversion']).strip()} -O2, m = {MODULUS} read at run time",
        ["routine", "ours, ns", "textbook loop, ns", "ratio"],
        [
            [f"`{name}`", *comparison(spread[name], spread["textbook"])]
            for name in ("inverse", "inverse_batch")
        ],
    )
    del spread["inverse_batch"]
    print_table(
        "C++ inverses side by side",
        ["inverse by", "random a, ns", "ratio", f"a = {SLOW_CASE}, ns", "ratio"],
        [[name, *beside_textbook(spread, name), *beside_textbook(slow, name)] for name in spread],
    )


def report_cpp_peers(folder):
    names = ["is_prime", "factor", "sqrt_mod", "sieve", "pow_mod"]
    pasted = judge("snippet", *names, "--lang", "cpp")
    (folder / "ours.hpp").write_text(pasted, encoding="utf-8")
    program, source = folder / "routine_peers", HERE / "routine_peers.cpp"
    libraries = ["-lflint", "-lgmp", "-lprimesieve"]
    run(["g++", "-std=c++17", "-O2", f"-I{folder}", source, "-o", program, *libraries])
    rounds = {}
    for line in run([program]).splitlines():
        row, *times = line.split("\t")
        rounds.setdefault(tuple(row.split("|")), []).append(map(float, times))
    print_table(
        "C++ beside FLINT and primesieve",
        HEADING,
        [[*cells, *comparison(*zip(*times, strict=True))] for cells, times in rounds.items()],
    )


def has_cpp_peers():
    probe = b"#include <flint/ulong_extras.h>\n#include <primesieve.hpp>\n"
    done = subprocess.run(["g++", "-E", "-xc++", "-"], input=probe, capture_output=True)
    return done.returncode == 0


def main():
    if not all(map(find_spec, PEERS)):
        sys.exit("the peers are missing: pip install -e '.[bench]'")
    with tempfile.TemporaryDirectory() as folder:
        report_python(Path(folder))
        if not shutil.which("g++"):
            print("g++ is not installed: the C++ tables are left out", file=sys.stderr)
            return
        report_cpp(Path(folder))
        if has_cpp_peers():
            report_cpp_peers(Path(folder))
        else:
            print(
                "a C++ table is left out: install libflint-dev and libprimesieve-dev",
                file=sys.stderr,
            )


if __name__ == "__main__":
    main()
