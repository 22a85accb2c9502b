# Find a longest path in a weighted tree.
# https://judge.yosupo.jp/problem/tree_diameter
from snippets import read_int, tree_diameter

n = read_int()
length, path = tree_diameter(n, [(read_int(), read_int(), read_int()) for _ in range(n - 1)])
print(length, len(path))
print(" ".join(map(str, path)))
