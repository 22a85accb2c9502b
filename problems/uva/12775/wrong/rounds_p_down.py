# expect: WA
# Divides all four numbers by gcd(A, B, C) without checking that it divides P.
import sys

from snippets import egcd, floor_sum, gcd, solve_congruence

numbers = map(int, sys.stdin.read().split())
for case in range(1, next(numbers) + 1):
    a, b, c, p = (next(numbers) for _ in range(4))
    common = gcd(gcd(a, b), c)
    a, b, c, p = a // common, b // common, c // common, p // common
    g, u, v = egcd(a, b)
    rest = (p - c * solve_congruence(c, p, g)[0]) // g
    n = max(0, rest // c + 1)
    ways = floor_sum(n, b // g, -c * u, rest * u) + floor_sum(n, a // g, -c * v, rest * v) + n
    print("Case %d: %d" % (case, ways))
