from snippets import longest_increasing_subsequence

values = [5, 1, 3, 3, 0, 4]
print(len(longest_increasing_subsequence(values, strict=False)))
print(*[values[i] for i in longest_increasing_subsequence(values)])

# Output:
# 4
# 1 3 4
