"""Try every z, and look up the fewest x that leave a multiple of B."""

import sys


def count_ways(a: int, b: int, c: int, p: int) -> int:
    a, b = max(a, b), min(a, b)  # keeps the table to about sqrt(P) entries
    fewest = {0: 0}
    for x in range(1, p // a + 1):
        if a * x % b == 0:
            break
        fewest[a * x % b] = x
    period = len(fewest)  # the remainders repeat from here, or the money runs out
    return sum(
        (rest // a - fewest[rest % b]) // period + 1
        for rest in range(p, -1, -c)
        if rest % b in fewest
    )


numbers = map(int, sys.stdin.read().split())
for case in range(1, next(numbers) + 1):
    a, b, c, p = (next(numbers) for _ in range(4))
    print("Case %d: %d" % (case, count_ways(a, b, c, p)))
