from snippets import multiple_transform

# How often each value is the gcd of x in {2, 4} and y in {3, 4}.
a, b = multiple_transform([0, 0, 1, 0, 1]), multiple_transform([0, 0, 0, 1, 1])
print(*multiple_transform([x * y for x, y in zip(a, b)], invert=True))

# Output:
# 0 2 1 0 1
