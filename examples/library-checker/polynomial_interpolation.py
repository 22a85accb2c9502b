# Find the polynomial through up to 2^17 points, modulo 998244353.
# https://judge.yosupo.jp/problem/polynomial_interpolation
from snippets import interpolate, read_int

n = read_int()
x = [read_int() for _ in range(n)]
y = [read_int() for _ in range(n)]
print(" ".join(map(str, interpolate(x, y, 998244353))))
