from snippets import PrefixSums2D

sums = PrefixSums2D([[1, 2, 3], [4, 5, 6]])
print(sums.sum(0, 1, 2, 3))  # rows [0, 2) and columns [1, 3)

# Output:
# 16
