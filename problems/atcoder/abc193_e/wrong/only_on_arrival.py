# expect: WA
# Looks only at the moments when the train arrives, and misses a passenger who wakes later.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    x, y, p, q = (next(numbers) for _ in range(4))
    times = (crt([x, p + i], [2 * (x + y), p + q])[0] for i in range(q))
    print(min((time for time in times if time >= 0), default="infinity"))
