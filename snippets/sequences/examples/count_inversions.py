from snippets import count_inversions

print(count_inversions([3, 1, 3, 2]))

# Output:
# 3
