# Each edge is a map b x + c. At each vertex, sum all values as the paths to it map them.
# https://judge.yosupo.jp/problem/tree_path_composite_sum
from snippets import read_int, reroot

P = 998244353
n = read_int()
values = [read_int() for _ in range(n)]
edges = [(read_int(), read_int(), read_int(), read_int()) for _ in range(n - 1)]
parts = reroot(  # a part of the tree is (its sum, its number of vertices)
    n,
    edges,
    lambda a, b: ((a[0] + b[0]) % P, a[1] + b[1]),
    (0, 0),
    lambda a, e, child: ((edges[e][2] * a[0] + edges[e][3] * a[1]) % P, a[1]),
    lambda a, v: ((a[0] + values[v]) % P, a[1] + 1),
)
print(" ".join(str(total) for total, _ in parts))
