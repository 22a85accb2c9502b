from snippets import subset_transform

print(*subset_transform([1, 10, 100, 1000]))  # for the masks 00, 01, 10 and 11

# Output:
# 1 11 101 1111
