# expect: WA
# Uses Fermat's little theorem, which needs a prime N.
from math import gcd

n, a = map(int, input().split())
print(n - a, pow(a, n - 2, n) if gcd(a, n) == 1 else -1)
