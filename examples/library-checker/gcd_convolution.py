# Convolve two lists of up to 10^6 terms by the gcd of their indices, modulo 998244353.
# https://judge.yosupo.jp/problem/gcd_convolution
from snippets import multiple_transform, read_int

P = 998244353
n = read_int()
a = multiple_transform([0] + [read_int() for _ in range(n)], False, P)
b = multiple_transform([0] + [read_int() for _ in range(n)], False, P)
c = multiple_transform([a[i] * b[i] for i in range(n + 1)], True, P)
print(" ".join(map(str, c[1:])))
