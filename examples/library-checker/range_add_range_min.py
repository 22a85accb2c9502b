# Add to ranges of a list, and ask for the least item of ranges.
# https://judge.yosupo.jp/problem/range_add_range_min
from snippets import AddAssignTree, read_int

n, queries = read_int(), read_int()
tree = AddAssignTree([read_int() for _ in range(n)], "min")
for _ in range(queries):
    kind, left, right = read_int(), read_int(), read_int()
    if kind == 0:
        tree.add(left, right, read_int())
    else:
        print(tree.query(left, right))
