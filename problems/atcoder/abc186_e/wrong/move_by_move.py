# expect: TLE
# Makes the moves one at a time: up to 10^9 steps a query.
import signal
import sys

signal.alarm(30)  # stops by itself even where no limit is enforced
numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    n, s, k = (next(numbers) for _ in range(3))
    print(next((moves for moves in range(n) if (s + moves * k) % n == 0), -1))
