# expect: WA
# Answers 0 when today is a triple peak.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for case, (p, e, i, d) in enumerate(zip(numbers, numbers, numbers, numbers), 1):
    if d < 0:
        break
    days, _ = crt([p - d, e - d, i - d], [23, 28, 33])
    print("Case %d: the next triple peak occurs in %d days." % (case, days))
