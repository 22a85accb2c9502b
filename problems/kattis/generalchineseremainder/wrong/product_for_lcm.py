# expect: WA
# Prints the product of the moduli where their lcm belongs.
import sys

from snippets import crt

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    a, n, b, m = (next(numbers) for _ in range(4))
    x, _ = crt([a, b], [n, m])
    print("no solution" if x < 0 else f"{x} {n * m}")
