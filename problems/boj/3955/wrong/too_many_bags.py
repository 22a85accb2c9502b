# expect: WA
# Forgets the limit of 10^9 bags, which matters only for K = 10^9 and C = 1.
import sys

from snippets import inverse

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    children, size = next(numbers), next(numbers)
    bags = children + 1 if size == 1 else inverse(size, children) or 1
    print("IMPOSSIBLE" if bags < 0 else bags)
