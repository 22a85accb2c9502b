from snippets import xor_transform

# How often each value is x ^ y, for x in {1, 2} and y in {1, 2, 3}.
a, b = xor_transform([0, 1, 1, 0]), xor_transform([0, 1, 1, 1])
print(*xor_transform([x * y for x, y in zip(a, b)], invert=True))

# Output:
# 2 1 1 2
