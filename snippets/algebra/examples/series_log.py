from snippets import series_log

print(*series_log([1, 6, 18, 36], 998244353))  # 1 + 6x + 18x^2 + 36x^3 starts e^(6x)

# Output:
# 0 6 0 0
