from snippets import zero_one_bfs

edges = []
for u, v in [(0, 1), (2, 1), (2, 3)]:  # how few one-way streets must be turned round?
    edges += [(u, v, 0), (v, u, 1)]
distance, last_edge = zero_one_bfs(4, edges, 0)
print(distance[3])

# Output:
# 1
