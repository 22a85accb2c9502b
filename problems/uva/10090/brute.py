"""Try the lowest and the highest counts of the bigger box: the cost is linear in between."""

import sys
from itertools import chain


def packings(n: int, big: int, small: int) -> "list[tuple[int, int]]":
    counts = range(n // big + 1)
    ends = chain(counts[:small], counts[-small:])  # whether a count fits repeats every `small`
    return [(i, (n - i * big) // small) for i in ends if (n - i * big) % small == 0]


numbers = map(int, sys.stdin.read().split())
for n in numbers:
    if n == 0:
        break
    c1, n1, c2, n2 = (next(numbers) for _ in range(4))
    ways = packings(n, n1, n2) if n1 > n2 else [(j, i) for i, j in packings(n, n2, n1)]
    costs = [(m1 * c1 + m2 * c2, m1, m2) for m1, m2 in ways]
    print("%d %d" % min(costs)[1:] if costs else "failed")
