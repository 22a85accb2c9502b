# expect: WA
# With bags of one candy it buys the spare and nothing for the children.
import sys

from snippets import inverse

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    children, size = next(numbers), next(numbers)
    bags = inverse(size, children)
    print("IMPOSSIBLE" if bags < 0 else bags or 1)
