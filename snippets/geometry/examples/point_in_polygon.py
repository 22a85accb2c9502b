from snippets import point_in_polygon

triangle = [(0, 0), (4, 0), (0, 4)]
for point in (3, 3), (2, 2), (0.5, 0.5):
    print(["outside", "on a side", "inside"][point_in_polygon(point, triangle)])

# Output:
# outside
# on a side
# inside
