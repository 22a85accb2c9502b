# Replace one of a billion linear functions, and compose ranges of them.
# https://judge.yosupo.jp/problem/point_set_range_composite_large_array
from snippets import SparseSegmentTree, read_int

# c*x + d is packed as c << 30 | d, which is faster than a tuple.
P, LOW = 998244353, (1 << 30) - 1


def then(f: int, g: int) -> int:
    c = g >> 30
    return c * (f >> 30) % P << 30 | (c * (f & LOW) + (g & LOW)) % P


n, queries = read_int(), read_int()
tree = SparseSegmentTree(n, then, 1 << 30)
for _ in range(queries):
    if read_int() == 0:
        tree.set(read_int(), read_int() << 30 | read_int())
    else:
        f = tree.query(read_int(), read_int())
        print(((f >> 30) * read_int() + (f & LOW)) % P)
