# expect: WA
# Prints the residue as it is, so the last year comes out as 0.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    m, n, x, y = (next(numbers) for _ in range(4))
    print(crt([x, y], [m, n])[0])
