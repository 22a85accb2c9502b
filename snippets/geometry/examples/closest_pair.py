from snippets import closest_pair

squared_distance, i, j = closest_pair([(0, 0), (5, 5), (0, 4), (7, 6)])
print(squared_distance, i, j)

# Output:
# 5 1 3
