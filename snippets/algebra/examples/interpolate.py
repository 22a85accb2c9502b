from snippets import interpolate

print(*interpolate([1, 2, 5], [4, 9, 36], 998244353))  # 1 + 2x + x^2

# Output:
# 1 2 1
