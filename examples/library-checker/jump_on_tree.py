# Find the vertex that lies k edges along a path in a tree.
# https://judge.yosupo.jp/problem/jump_on_tree
from snippets import HeavyLight, read_int

n, queries = read_int(), read_int()
tree = HeavyLight(n, [(read_int(), read_int()) for _ in range(n - 1)])
for _ in range(queries):
    print(tree.jump(read_int(), read_int(), read_int()))
