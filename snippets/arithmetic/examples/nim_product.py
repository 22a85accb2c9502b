from snippets import nim_product

print(nim_product(2, 2), nim_product(4, 4), nim_product(8, 8))

# Output:
# 3 6 13
