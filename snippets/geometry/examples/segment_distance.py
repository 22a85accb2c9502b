from snippets import segment_distance

print("%g" % segment_distance((1, 2), (0, 0), (4, 0)))
print("%g" % segment_distance((7, 4), (0, 0), (4, 0)))  # to the end (4, 0)

# Output:
# 2
# 5
