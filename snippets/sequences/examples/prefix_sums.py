from snippets import prefix_sums

sums = prefix_sums([3, 1, 4, 1, 5])
print(sums[4] - sums[1], sums[5])  # the values in [1, 4), and all of them

# Output:
# 6 14
