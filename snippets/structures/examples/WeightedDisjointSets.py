from snippets import WeightedDisjointSets

heights = WeightedDisjointSets(4)
heights.merge(0, 1, 5)  # 1 is 5 above 0
heights.merge(2, 1, 3)  # and 3 above 2
print(heights.difference(0, 2))
if not heights.merge(0, 2, 7):
    print("a contradiction")
if heights.difference(0, 3) is None:
    print("unknown")

# Output:
# 2
# a contradiction
# unknown
