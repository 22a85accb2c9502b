from snippets import WeightedTree

tree = WeightedTree(4, [(0, 1, 5), (1, 2, 7), (1, 3, 2)])  # (u, v, weight)
print(tree.distance(2, 3), tree.depth(2), tree.lca(2, 3))

# Output:
# 9 12 1
