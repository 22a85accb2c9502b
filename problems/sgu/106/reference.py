import sys

from snippets import count_linear

a, b, c, x1, x2, y1, y2 = map(int, sys.stdin.read().split())
print(count_linear(a, b, -c, x1, x2, y1, y2))
