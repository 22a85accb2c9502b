from snippets import Doubling

print(Doubling([1, 2, 3, 1]).jump(0, 10**18))  # 0 leads into the cycle 1, 2, 3
reach = Doubling([2, 3, 3, 5, 5, -1])  # how far one hop goes from each place
print(reach.steps_until(0, lambda v: v >= 4), reach.jump(0, 4))

# Output:
# 1
# 3 -1
