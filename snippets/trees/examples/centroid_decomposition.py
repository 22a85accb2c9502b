from snippets import centroid_decomposition

parent, level = centroid_decomposition(7, [(v, v + 1) for v in range(6)])  # a path
print(parent[0], parent[1], parent[3])
print(*level)

# Output:
# 1 3 -1
# 2 1 2 0 2 1 2
