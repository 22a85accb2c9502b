"""Waits on starting an interpreter or a compiler."""

import shutil

from tests.benchmarks.loop import CPP, edit
from tests.benchmarks.pairs import timed, write_cases
from tests.benchmarks.waits.releases import compare

SOLUTION = """import sys
from collections import deque
input = sys.stdin.readline
n = int(input())
print(max(deque(map(int, input().split()))))
"""
BRUTE = "input()\nprint(sorted(map(int, input().split()))[-1])\n"
FORMAT = "n\na[n]\n\n1 <= n <= 100\n1 <= a <= 10^9\n"


def python_stress(folder, releases):
    (folder / "problem.yaml").write_text('cases: [{input: "2\\n1 2", output: 2}]\n')
    (folder / "format.txt").write_text(FORMAT)
    (folder / "solution.py").write_text(SOLUTION)
    (folder / "brute.py").write_text(BRUTE)
    for language in ["python", "pypy"] if shutil.which("pypy3") else ["python"]:
        words = "stress", "--runs", 500, "--seed", 1, "--lang", language

        def search(release, words=words):
            return timed(folder, release.judge(*words))

        yield f"`stress`, 500 inputs, `--lang {language}`", compare(search, releases, 2, warm_up=0)


def second_compile(folder, releases):
    """Both compiles have an opening that is new to the cache."""
    write_cases(folder, 3)
    firsts = []

    def second(release):
        release.forget()
        times = []
        for _ in range(2):
            edit(folder / "solution.cpp", CPP)
            times.append(timed(folder, release.judge("test")))
        if release is releases[0]:
            firsts.append(times[0])
        return times[1]

    now, earlier = compare(second, releases, 3, warm_up=0)
    yield "the second compile of a C++ opening", (now, earlier)
    yield "the same, beside its own first compile", (now, firsts)


WORK = [python_stress, second_compile]
