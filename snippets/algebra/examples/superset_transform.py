from snippets import superset_transform

# How often each value is x & y, for x in {1, 3} and y in {2, 3}.
a, b = superset_transform([0, 1, 0, 1]), superset_transform([0, 0, 1, 1])
print(*superset_transform([x * y for x, y in zip(a, b)], invert=True))

# Output:
# 1 1 1 1
