# Find up to 500,000 terms of the inverse of a power series, modulo 998244353.
# https://judge.yosupo.jp/problem/inv_of_formal_power_series
from snippets import read_int, series_inverse

a = [read_int() for _ in range(read_int())]
print(" ".join(map(str, series_inverse(a, 998244353))))
