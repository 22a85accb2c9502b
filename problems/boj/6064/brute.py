"""Visit every year whose first number is x."""

import sys

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    m, n, x, y = (next(numbers) for _ in range(4))
    print(next((year for year in range(x, m * n + 1, m) if (year - y) % n == 0), -1))
