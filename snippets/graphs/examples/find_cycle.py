from snippets import find_cycle

edges = [(0, 1), (1, 2), (2, 3), (1, 3)]
if find_cycle(4, edges, directed=True) is None:
    print("no directed cycle")
cycle = find_cycle(4, edges, directed=False)
if cycle:
    print(*cycle[0])  # its vertices

# Output:
# no directed cycle
# 1 2 3
