from snippets import reroot

edges = [(0, 1, 5), (1, 2, 7), (1, 3, 2)]  # how far is the furthest vertex from each one?
print(*reroot(4, edges, max, 0, lambda d, e, child: d + edges[e][2], lambda d, v: d))

# Output:
# 12 7 12 9
