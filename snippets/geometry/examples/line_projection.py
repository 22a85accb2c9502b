from snippets import line_projection

print(*line_projection((0, 5), (0, 0), (1, 1)))

# Output:
# 2.5 2.5
