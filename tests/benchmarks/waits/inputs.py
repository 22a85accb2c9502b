"""Waits on making, trying and shrinking inputs."""

import random
import subprocess
import sys
import time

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
    TOTAL total = 0;
    if (scanf("%lld", &n) != 1) return 1;
    while (scanf("%lld", &a) == 1) total += a;
    printf("%lld\\n", (long long) total);
}
"""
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


def write_sum(folder, total, more):
    """Make a problem whose solution adds up an array, in a variable of the type `total`."""
    sample = {"cases/1.in": "3\n1 2 3\n", "cases/1.out": "6\n"}
    solution = SUM.replace("TOTAL", total)
    write(folder, {"format.txt": ARRAY, "solution.cpp": solution, **sample, **more})


def write_overflow(folder, megabytes):
    rng = random.Random(0)
    a = [rng.randint(1, 10**9) for _ in range(megabytes * 10**5)]
    case = {"cases/big.in": f"{len(a)}\n{' '.join(map(str, a))}\n", "cases/big.out": f"{sum(a)}\n"}
    write_sum(folder, "int", {"reference.cpp": SUM.replace("TOTAL", "long long"), **case})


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
    write_sum(folder, "long long", {"brute.py": SUM_BY_SUBSETS})
    built(folder, both)

    def measure(release):
        return pairs.timed(folder, release.judge("stress", "--runs", 100, "--seed", 1))

    name = "`stress`, 100 inputs, an exponential brute force"
    yield name, releases.compare(measure, both, 1, warm_up=0)


def large_case(folder, both):
    write_overflow(folder, megabytes=5)
    built(folder, both)

    def measure(release):
        command = release.judge("shrink", "--case", "big", "--no-save")
        start = time.perf_counter()
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        if "shrunk from" not in done.stdout:
            sys.exit(f"{command} shrank nothing:\n{done.stdout}{done.stderr}")
        return time.perf_counter() - start

    yield "`shrink`, a case of 5 MB", releases.compare(measure, both, 3, warm_up=0)


WORK = [large_graph, slow_brute_force, large_case]
