"""Time Bezout against itself as the work grows: `python -m tests.benchmarks.scaling`."""

import itertools
import os
import random
import subprocess
import time
from datetime import datetime, timedelta
from statistics import median

from judge.execute.launcher import Limits
from judge.execute.pool import Pool
from judge.execute.worker import Program
from judge.practice import attempts, store
from tests.benchmarks import pairs
from tests.benchmarks.pairs import ADD_CPP, JUDGE, paired, row, timed, write_cases

EDITS = itertools.count()


def peak_mib(folder, *words):
    command = ["/usr/bin/time", "-f", "%M", JUDGE, *words]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=True)
    return int(done.stderr.split()[-1]) / 1024


def case_rows(home):
    large, small = home / "10000", home / "1000"
    for folder in (large, small):
        write_cases(folder, int(folder.name))
        (folder / "solution.cpp").write_text(ADD_CPP)
    series = paired(*(lambda each=each: timed(each, [JUDGE, "test"]) for each in (large, small)), 3)
    yield row("10,000 cases against 1,000", *series)
    peaks = [peak_mib(folder, "test") for folder in (large, small)]
    yield ["their peak memory", *(f"{p:.0f} MiB" for p in peaks), f"{peaks[0] / peaks[1]:.2f}"]


def fill(workspace):
    """Make 5,000 problem folders, and 100,000 attempts on them over three years."""
    rng, start = random.Random(1), datetime.now().astimezone() - timedelta(1100)
    for number in range(5000):
        (folder := workspace / f"problems/site{number % 5}/{number}").mkdir(parents=True)
        tags = rng.sample([f"tag{n}" for n in range(30)], 2)
        (folder / "problem.yaml").write_text(f"title: Problem {number}\ntags: {tags}\n")
    with store.transaction(workspace / ".judge/history.db", write=True) as database:
        made = []
        for number in range(100_000):
            at = start + timedelta(seconds=number * 900)
            source = attempts.keep_source(database, f"print({number})\n" * 20)
            problem = f"site{number % 5}/{number % 5000}"
            facts = rng.choice(["AC", "WA", "TLE"]), 0.1, 9.0, "solution.py", source, source, "full"
            moment = at.isoformat(timespec="seconds"), at.timestamp()
            made.append(
                attempts.Attempt(rng.randbytes(16).hex(), problem, *moment, "python", *facts)
            )
        attempts.add(database, made)


def history_rows(home):
    spaces = home / "full", home / "new"
    for workspace in spaces:
        write_cases(workspace / "problems/own/sum", 3)
    fill(spaces[0])

    def recording(workspace):
        text = f"print(sum(map(int, input().split())))  # {next(EDITS)}\n"
        (workspace / "problems/own/sum/solution.py").write_text(text)
        return timed(workspace, [JUDGE, "test", "own/sum"])

    for name, work in (
        ("`progress`", lambda workspace: timed(workspace, [JUDGE, "progress"])),
        ("`list`", lambda workspace: timed(workspace, [JUDGE, "list"])),
        ("`test`, recording", recording),
    ):
        series = paired(*(lambda each=each, work=work: work(each) for each in spaces), 21)
        yield row(f"{name}: 100,000 attempts on 5,000 problems against none", *series)


def start_cost():
    """Return the microseconds that one case's start and end take, and those of a bare spawn."""
    with Pool(1) as pool:
        seat, program = pool.worker().seat("solution"), Program(("/bin/true",), ())

        def ours():
            start = time.perf_counter()
            seat.start(program, Limits(1, 256, 1))
            seat.wait()
            return time.perf_counter() - start

        def bare():
            start = time.perf_counter()
            os.waitpid(os.posix_spawn("/bin/true", ["true"], {}), 0)
            return time.perf_counter() - start

        return [median(series) * 1e6 for series in paired(ours, bare, 1000)]


if __name__ == "__main__":
    with pairs.own_home() as home:
        heading = ["work", "large", "small", "ratio"]
        pairs.print_table("Growth", heading, itertools.chain(case_rows(home), history_rows(home)))
        print(
            "\nA case takes {:.0f} µs to start and end; a bare spawn, {:.0f} µs.".format(
                *start_cost()
            )
        )
