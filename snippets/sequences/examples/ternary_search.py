from snippets import ternary_search

# The cost is least at 3 and at 4.
print(ternary_search(-100, 100, lambda x: (x - 3) * (x - 4)))

# Output:
# 3
