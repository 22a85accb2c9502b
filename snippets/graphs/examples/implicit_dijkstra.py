from snippets import implicit_dijkstra

# From 1 to 10, where adding 1 costs 2 and doubling costs 3.
distance, previous = implicit_dijkstra(1, lambda x: [(x + 1, 2), (2 * x, 3)], lambda x: x == 10)
print(distance[10], "from", previous[10])

# Output:
# 10 from 5
