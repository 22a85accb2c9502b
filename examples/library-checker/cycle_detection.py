# Find a cycle in a directed graph.
# https://judge.yosupo.jp/problem/cycle_detection
from snippets import find_cycle, read_int

n, m = read_int(), read_int()
cycle = find_cycle(n, [(read_int(), read_int()) for _ in range(m)], directed=True)
if cycle:
    print(len(cycle[1]))
    print("\n".join(map(str, cycle[1])))
else:
    print(-1)
