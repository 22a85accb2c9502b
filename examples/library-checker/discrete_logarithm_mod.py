# Find the least k with x^k = y (mod m), for any m up to 10^9.
# https://judge.yosupo.jp/problem/discrete_logarithm_mod
from snippets import discrete_log, read_int

for _ in range(read_int()):
    x, y, m = read_int(), read_int(), read_int()
    print(discrete_log(x, y, m))
