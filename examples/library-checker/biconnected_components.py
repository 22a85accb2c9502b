# List the vertices of each biconnected component of a graph.
# https://judge.yosupo.jp/problem/biconnected_components
from snippets import biconnected_components, read_int

n, m = read_int(), read_int()
blocks, _ = biconnected_components(n, [(read_int(), read_int()) for _ in range(m)])
print(len(blocks))
for block in blocks:
    print(len(block), " ".join(map(str, block)))
