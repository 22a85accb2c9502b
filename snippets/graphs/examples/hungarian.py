from snippets import hungarian

cost = [[4, 1, 3], [3, 0, 5]]  # cost[worker][job]
total, column = hungarian(cost)
print(total, "with jobs", column[0], column[1])

# Output:
# 3 with jobs 2 1
