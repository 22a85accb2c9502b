from snippets import multi_source_dijkstra

edges = [(0, 1, 4), (1, 2, 3), (3, 2, 5)]  # directed: (from, to, weight)
distance, last_edge = multi_source_dijkstra(4, edges, [0, 3])
print(*distance)

# Output:
# 0 4 5 0
