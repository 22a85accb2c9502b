from snippets import floyd_warshall

edges = [(0, 1, 4), (1, 2, -3), (0, 2, 2)]  # directed: (from, to, weight)
distance, reachable = floyd_warshall(3, edges)
print(distance[0][2], "yes" if reachable[2][0] else "no")

# Output:
# 1 no
