from snippets import series_inverse

print(*series_inverse([1, -1, -1, 0, 0, 0, 0], 998244353))  # 1 / (1 - x - x^2)

# Output:
# 1 1 2 3 5 8 13
