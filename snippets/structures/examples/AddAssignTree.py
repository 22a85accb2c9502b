from snippets import AddAssignTree

tree = AddAssignTree([3, 1, 4, 1, 5], "sum")  # or "min", or "max"
tree.assign(0, 2, 7)  # 7 7 4 1 5
tree.add(1, 4, 10)  # 7 17 14 11 5
print(tree.query(0, 3), tree.get(3))

# Output:
# 38 11
