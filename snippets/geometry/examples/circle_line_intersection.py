from snippets import circle_line_intersection

for point in circle_line_intersection((0, 0), 5, (0, 3), (1, 3)):  # the line y = 3
    print("%g %g" % point)

# Output:
# -4 3
# 4 3
