# From a function's sums up to each quotient of n <= 10^12, find those of its Dirichlet inverse.
# https://judge.yosupo.jp/problem/dirichlet_inverse_and_prefix_sums
from snippets import dirichlet_quotient, floor_quotients, read_int

for _ in range(read_int()):
    n = read_int()
    f = [read_int() for _ in floor_quotients(n)]
    print(" ".join(map(str, dirichlet_quotient(n, [1] * len(f), f, 998244353))))
