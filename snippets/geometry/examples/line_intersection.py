from snippets import line_intersection

print(*line_intersection((0, 0), (1, 1), (0, 3), (1, 2)))
if line_intersection((0, 0), (1, 1), (0, 3), (1, 4)) is None:
    print("parallel")

# Output:
# 1.5 1.5
# parallel
