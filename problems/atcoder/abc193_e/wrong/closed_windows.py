# expect: WA
# Counts the moment when the train leaves, and the one when the passenger falls asleep.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    x, y, p, q = (next(numbers) for _ in range(4))
    phases = [[x, p + i] for i in range(q + 1)] + [[x + i, p] for i in range(y + 1)]
    times = (crt(phase, [2 * (x + y), p + q])[0] for phase in phases)
    print(min((time for time in times if time >= 0), default="infinity"))
