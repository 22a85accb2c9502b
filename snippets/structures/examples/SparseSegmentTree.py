from snippets import SparseSegmentTree

tree = SparseSegmentTree(10**18, lambda a, b: a + b, 0)
tree.set(5, 3)
tree.set(10**12, 4)
print(tree.query(0, 10**12), tree.total())
print(tree.max_right(0, lambda total: total <= 5))

# Output:
# 3 7
# 1000000000000
