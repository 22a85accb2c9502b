from snippets import tangent_points

for point in tangent_points((25, 0), (0, 0), 15):  # from (25, 0)
    print("%g %g" % point)

# Output:
# 9 -12
# 9 12
