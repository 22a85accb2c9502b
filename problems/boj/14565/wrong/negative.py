# expect: WA
# Prints Bezout's coefficient as it is, even when it is negative.
from snippets import egcd

n, a = map(int, input().split())
g, x, _ = egcd(a, n)
print(n - a, x if g == 1 else -1)
