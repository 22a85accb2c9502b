from snippets import divisor_transform

print(*divisor_transform([0, 1, 2, 3, 4, 5, 6]))  # the sum of each number's divisors

# Output:
# 0 1 3 4 7 6 12
