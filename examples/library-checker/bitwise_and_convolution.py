# Convolve two lists of up to 2^20 terms by the bitwise and of their indices, modulo 998244353.
# https://judge.yosupo.jp/problem/bitwise_and_convolution
from snippets import read_int, superset_transform

P = 998244353
n = 1 << read_int()
a = superset_transform([read_int() for _ in range(n)], False, P)
b = superset_transform([read_int() for _ in range(n)], False, P)
print(" ".join(map(str, superset_transform([a[i] * b[i] for i in range(n)], True, P))))
