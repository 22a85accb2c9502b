# expect: WA
# Reduces the number of moves by N, not by N / gcd(N, K), so it may miss the first visit.
import sys

from snippets import egcd

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    n, s, k = (next(numbers) for _ in range(3))
    g, x, _ = egcd(k, n)
    print(-1 if s % g else (n - s) // g * x % n)
