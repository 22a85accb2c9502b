# expect: WA
# Starts with B and A swapped, so A = B gives 1 0, against the rule X <= Y.
import sys

from snippets import egcd

numbers = map(int, sys.stdin.read().split())
for a, b in zip(numbers, numbers):
    d, y, x = egcd(b, a)
    print(x, y, d)
