# Add lines, and ask for the least of their values at a point.
# https://judge.yosupo.jp/problem/line_add_get_min
from snippets import LiChaoTree, read_int

n, queries = read_int(), read_int()
lines = LiChaoTree(-(10**9), 10**9 + 1)
for step in range(n + queries):
    if step < n or read_int() == 0:
        lines.add(read_int(), read_int())
    else:
        print(lines.query(read_int()))
