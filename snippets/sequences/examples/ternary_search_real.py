from snippets import ternary_search_real

print("%.6f" % ternary_search_real(0.1, 10, lambda x: x + 2 / x))

# Output:
# 1.414214
