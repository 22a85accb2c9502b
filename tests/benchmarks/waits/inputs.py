"""Waits on making, trying and shrinking inputs."""

import random
import subprocess
import sys
import time
from functools import partial

from tests.benchmarks import pairs
from tests.benchmarks.waits import releases

GRAPH = """n m
repeat m:
  u v w

2 <= n <= 2*10^5
n - 1 <= m <= 3*10^5
1 <= u, v <= n
1 <= w <= 10^9
u v: connected graph on n
"""
HEAVIEST_EDGE = """#include <cstdio>
int main() {
    int n, m, u, v, w, best = 0;
    if (scanf("%d %d", &n, &m) != 2) return 1;
    while (scanf("%d %d %d", &u, &v, &w) == 3) if (w > best) best = w;
    printf("%d\\n", best);
}
"""
ARRAY = """n
a[n]

1 <= n <= 10^7
1 <= a <= 10^9
"""
SUM = """#include <cstdio>
int main() {
    long long n, a;
    long long total = 0;
    if (scanf("%lld", &n) != 1) return 1;
    while (scanf("%lld", &a) == 1) total += a;
    printf("%lld\\n", (long long) total);
}
"""
OVERFLOWING = SUM.replace("long long total", "int total")
SKIPPING = SUM.replace("total += a", "if (a % 1000 != 7) total += a")
SUM_BY_SUBSETS = """n = int(input())
a = list(map(int, input().split()))
print(max(sum(a[i] for i in range(n) if mask >> i & 1) for mask in range(1 << n)))
"""


def write(folder, files):
    (folder / "cases").mkdir(parents=True)
    for name, text in files.items():
        (folder / name).write_text(text)


def write_graph(folder):
    sample = {"cases/1.in": "3 2\n1 2 5\n2 3 7\n", "cases/1.out": "7\n"}
    programs = {"solution.cpp": HEAVIEST_EDGE, "reference.cpp": HEAVIEST_EDGE}
    write(folder, {"format.txt": GRAPH, **sample, **programs})


def write_sum(folder, solution, more):
    sample = {"cases/1.in": "3\n1 2 3\n", "cases/1.out": "6\n"}
    write(folder, {"format.txt": ARRAY, "solution.cpp": solution, **sample, **more})


def write_large_case(folder, megabytes, solution):
    rng = random.Random(0)
    a = [rng.randint(1, 10**9) for _ in range(megabytes * 10**5)]
    case = {"cases/big.in": f"{len(a)}\n{' '.join(map(str, a))}\n", "cases/big.out": f"{sum(a)}\n"}
    write_sum(folder, solution, {"reference.cpp": SUM, **case})


def built(folder, both):
    """Leave every program in each release's cache, so that no row times a compiler."""
    for release in both:
        command = release.judge("stress", "--runs", 1, "--seed", 1, "--no-save")
        subprocess.run(command, cwd=folder, capture_output=True)


def large_graph(folder, both):
    write_graph(folder)
    built(folder, both)

    def measure(release):
        return pairs.timed(folder, release.judge("stress", "--large", "--seed", 1))

    yield "`stress --large`, 3 * 10^5 edges", releases.compare(measure, both, 1, warm_up=0)


def slow_brute_force(folder, both):
    write_sum(folder, SUM, {"brute.py": SUM_BY_SUBSETS})
    built(folder, both)

    def measure(release):
        return pairs.timed(folder, release.judge("stress", "--runs", 100, "--seed", 1))

    name = "`stress`, 100 inputs, an exponential brute force"
    yield name, releases.compare(measure, both, 1, warm_up=0)


def shrinking(folder, release):
    command = release.judge("shrink", "--case", "big", "--no-save")
    start = time.perf_counter()
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if "shrunk from" not in done.stdout:
        sys.exit(f"{command} shrank nothing:\n{done.stdout}{done.stderr}")
    return time.perf_counter() - start


def large_case(folder, both):
    """An overflow is the worst case for the end of a shrink: it takes a thousand tiny runs."""
    rows = [
        ("one bad element", SKIPPING, True),
        ("an overflow", OVERFLOWING, True),
        ("an overflow, no `format.txt`", OVERFLOWING, False),
    ]
    for number, (name, solution, has_format) in enumerate(rows):
        problem = folder / str(number)
        write_large_case(problem, 5, solution)
        if not has_format:
            (problem / "format.txt").unlink()
        built(problem, both)
        series = releases.compare(partial(shrinking, problem), both, 1, warm_up=0)
        yield f"`shrink`, 5 MB, {name}", series


WORK = [large_graph, slow_brute_force, large_case]
