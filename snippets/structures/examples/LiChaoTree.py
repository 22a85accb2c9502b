from snippets import LiChaoTree

lines = LiChaoTree(-100, 101)  # for x from -100 to 100
lines.add(2, 0)  # 2x
lines.add(-1, 9)  # 9 - x
lines.add_segment(2, 4, 0, 1)  # 1, for x = 2 and x = 3
print(lines.query(1), lines.query(3), lines.query(4))

# Output:
# 2 1 5
