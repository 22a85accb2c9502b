from snippets import twice_area

clockwise = [(0, 0), (0, 3), (3, 0)]
print(twice_area(clockwise), abs(twice_area(clockwise)) / 2)

# Output:
# -9 4.5
