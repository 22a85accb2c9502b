"""Look at each day from tomorrow on."""

import sys

numbers = map(int, sys.stdin.read().split())
for case, (p, e, i, d) in enumerate(zip(numbers, numbers, numbers, numbers), 1):
    if d < 0:
        break
    day = d + 1
    while (day - p) % 23 or (day - e) % 28 or (day - i) % 33:
        day += 1
    print("Case %d: the next triple peak occurs in %d days." % (case, day - d))
