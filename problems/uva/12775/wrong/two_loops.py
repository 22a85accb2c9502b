# expect: TLE
# Tries every z and every y: up to 2.5 * 10^13 steps a query.
import signal
import sys

signal.alarm(30)  # stops by itself even where no limit is enforced
numbers = map(int, sys.stdin.read().split())
for case in range(1, next(numbers) + 1):
    a, b, c, p = (next(numbers) for _ in range(4))
    ways = sum(left % a == 0 for rest in range(p, -1, -c) for left in range(rest, -1, -b))
    print("Case %d: %d" % (case, ways))
