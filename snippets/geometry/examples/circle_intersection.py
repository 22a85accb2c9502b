from snippets import circle_intersection

for point in circle_intersection((0, 0), 5, (8, 0), 5):  # two circles of radius 5
    print("%g %g" % point)

# Output:
# 4 -3
# 4 3
