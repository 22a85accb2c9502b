# Convolve two lists of up to 2^20 terms by the bitwise xor of their indices, modulo 998244353.
# https://judge.yosupo.jp/problem/bitwise_xor_convolution
from snippets import read_int, xor_transform

P = 998244353
n = 1 << read_int()
a = xor_transform([read_int() for _ in range(n)], False, P)
b = xor_transform([read_int() for _ in range(n)], False, P)
print(" ".join(map(str, xor_transform([a[i] * b[i] for i in range(n)], True, P))))
