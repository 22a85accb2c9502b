from snippets import bipartition

if bipartition(3, [(0, 1), (1, 2), (2, 0)]) is None:
    print("a triangle needs three colours")
side = bipartition(4, [(0, 1), (1, 2), (2, 3), (3, 0)])
if side is not None:
    print(*side)

# Output:
# a triangle needs three colours
# 0 1 0 1
