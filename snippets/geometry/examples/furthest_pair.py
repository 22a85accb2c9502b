from snippets import furthest_pair

squared_distance, i, j = furthest_pair([(0, 0), (5, 5), (0, 4), (7, 6)])
print(squared_distance, i, j)

# Output:
# 85 0 3
