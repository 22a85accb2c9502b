# expect: WA
# Rounds both ends of the range of steps towards zero, as C's division does.
import sys

from snippets import count_linear, solve_linear

a, b, c, x1, x2, y1, y2 = map(int, sys.stdin.read().split())
line = solve_linear(a, b, -c)
if line is None or a == 0 or b == 0:
    print(count_linear(a, b, -c, x1, x2, y1, y2))
else:
    x, y, dx, dy = line
    by_x = sorted(int((end - x) / dx) for end in (x1, x2))
    by_y = sorted(int((end - y) / dy) for end in (y1, y2))
    print(max(0, min(by_x[1], by_y[1]) - max(by_x[0], by_y[0]) + 1))
