# expect: WA
# Takes the ceiling for the floor plus one, even when k divides x.
import sys

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    x, k = next(numbers), next(numbers)
    print(-x, x)
