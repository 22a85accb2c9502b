from snippets import bfs

edges = [(0, 1), (1, 2), (2, 3), (4, 3)]  # directed: (from, to)
distance, last_edge = bfs(5, edges, 0)
print(distance[3], distance[4])  # vertex 4 cannot be reached
distance, last_edge = bfs(5, edges, [0, 4])  # from the nearer of two sources
print(distance[3], "from", edges[last_edge[3]][0])

# Output:
# 3 -1
# 1 from 4
