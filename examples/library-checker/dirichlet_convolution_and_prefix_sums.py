# From two functions' sums up to each quotient of n <= 10^12, find those of their Dirichlet product.
# https://judge.yosupo.jp/problem/dirichlet_convolution_and_prefix_sums
from snippets import dirichlet_product, floor_quotients, read_int

for _ in range(read_int()):
    n = read_int()
    f = [read_int() for _ in floor_quotients(n)]
    g = [read_int() for _ in f]
    print(" ".join(map(str, dirichlet_product(n, f, g, 998244353))))
