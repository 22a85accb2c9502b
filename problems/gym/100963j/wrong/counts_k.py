# expect: WA
# Lets the second event happen at k itself.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for n, m, a, k in zip(numbers, numbers, numbers, numbers):
    if n == m == a == k == 0:
        break
    earliest = max(n, k)
    # A step of 0 acts as one too long to come round again.
    wait, _ = crt([n - earliest, k - earliest], [m or 2**64, a or 2**64])
    print(earliest + wait if 0 <= wait < (2**63 if m and a else 1) else "Impossible")
