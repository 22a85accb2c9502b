# expect: WA
# Scales Bezout's coefficients by a float, which keeps only 53 bits.
from snippets import egcd

a, b, c = map(int, input().split())
g, x, y = egcd(a, b)
print(-1 if c % g else f"{int(-c / g * x)} {int(-c / g * y)}")
