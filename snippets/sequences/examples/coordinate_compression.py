from snippets import coordinate_compression

distinct, ranks = coordinate_compression([500, -7, 500, 20])
print(len(distinct), distinct[1])
print(*ranks)

# Output:
# 3 20
# 2 0 2 1
