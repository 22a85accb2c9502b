# expect: WA
# Subtracts d from the first triple peak after day 0, which may have passed.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for case, (p, e, i, d) in enumerate(zip(numbers, numbers, numbers, numbers), 1):
    if d < 0:
        break
    peak, period = crt([p, e, i], [23, 28, 33])
    print("Case %d: the next triple peak occurs in %d days." % (case, (peak or period) - d))
