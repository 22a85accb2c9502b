# expect: WA
# Gives up whenever K has no inverse modulo N.
import sys

from snippets import inverse

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    n, s, k = (next(numbers) for _ in range(3))
    unit = inverse(k, n)
    print(-1 if unit < 0 else -s * unit % n)
