# Take up to 10^6 logarithms to one primitive root of a prime up to 10^9.
# https://judge.yosupo.jp/problem/discrete_logarithm_fixed_mod
from snippets import DiscreteLogTable, read_int

p, g, n = read_int(), read_int(), read_int()
table = DiscreteLogTable(g, p)
print("\n".join([str(table.log(read_int())) for _ in range(n)]))
