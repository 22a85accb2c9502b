from snippets import cross_product

print(cross_product((1, 1), (4, 1), (1, 3)))  # a left turn
print(cross_product((0, 1), (5, 0)))

# Output:
# 6
# -5
