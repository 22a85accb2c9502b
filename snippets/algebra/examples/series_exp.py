from snippets import series_exp

print(*series_exp([0, 6, 0, 0], 998244353))  # e^(6x)

# Output:
# 1 6 18 36
