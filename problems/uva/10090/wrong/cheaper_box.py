# expect: WA
# Prefers the cheaper box, not the one that is cheaper for each marble.
import sys

from snippets import solve_linear

numbers = map(int, sys.stdin.read().split())
for n in numbers:
    if n == 0:
        break
    c1, n1, c2, n2 = (next(numbers) for _ in range(4))
    line = solve_linear(n2, n1, n) if c1 < c2 else solve_linear(n1, n2, n)
    if line is None or line[1] < 0:
        print("failed")
    else:
        print(*((line[1], line[0]) if c1 < c2 else line[:2]))
