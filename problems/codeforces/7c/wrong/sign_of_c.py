# expect: WA
# Solves Ax + By = C.
from snippets import solve_linear

a, b, c = map(int, input().split())
line = solve_linear(a, b, c)
print(-1 if line is None else f"{line[0]} {line[1]}")
