# Count the pairs of a tree's vertices at each distance.
# https://judge.yosupo.jp/problem/frequency_table_of_tree_distance
from snippets import centroid_decomposition, convolution_exact, read_int

n = read_int()
edges = [(read_int(), read_int()) for _ in range(n - 1)]
neighbours: list[list[int]] = [[] for _ in range(n)]
for u, v in edges:
    neighbours[u].append(v)
    neighbours[v].append(u)
_, level = centroid_decomposition(n, edges)
pairs = [0] * n
for c in range(n):  # count the paths through c within its piece
    branches = []  # for each, how many of its vertices lie at each distance from c
    for start in neighbours[c]:
        if level[start] < level[c]:
            continue
        counts, layer = [0], [(start, c)]
        while layer:
            counts.append(len(layer))
            layer = [
                (w, v) for v, u in layer for w in neighbours[v] if w != u and level[w] > level[c]
            ]
        branches.append(counts)
    seen = [1]
    for counts in sorted(branches, key=len):
        for d, ways in enumerate(convolution_exact(seen, counts)):
            pairs[d] += ways
        for d, count in enumerate(seen):
            counts[d] += count
        seen = counts
print(" ".join(map(str, pairs[1:])))
