from snippets import tree_diameter

length, path = tree_diameter(4, [(0, 1, 5), (1, 2, 7), (1, 3, 2)])  # (u, v, weight)
print(length, "through", len(path), "vertices")
print(tree_diameter(4, [(0, 1), (1, 2), (1, 3)])[0])  # without weights, it counts edges

# Output:
# 12 through 3 vertices
# 2
