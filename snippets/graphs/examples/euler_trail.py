from snippets import euler_trail

edges = [(0, 1), (1, 2), (2, 0), (2, 3)]
trail = euler_trail(4, edges, directed=False)
if trail:
    print(*trail[0])  # its vertices

# Output:
# 2 1 0 2 3
