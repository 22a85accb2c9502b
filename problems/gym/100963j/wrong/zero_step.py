# expect: RE
# Divides by a step of 0.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for n, m, a, k in zip(numbers, numbers, numbers, numbers):
    if n == m == a == k == 0:
        break
    earliest = max(n, k + a)
    wait, _ = crt([(n - earliest) % m, (k - earliest) % a], [m, a])
    print("Impossible" if wait < 0 else earliest + wait)
