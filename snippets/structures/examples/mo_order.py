from snippets import mo_order

# Count the different values in each range. The window grows before it shrinks.
values, queries = [1, 2, 1, 3, 2], [(0, 3), (1, 5), (2, 3)]
copies, answers = [0] * 4, [0] * len(queries)
left = right = different = 0
for q in mo_order(queries):
    start, end = queries[q]
    for i in [*range(start, left), *range(right, end)]:
        different += copies[values[i]] == 0
        copies[values[i]] += 1
    for i in [*range(left, start), *range(end, right)]:
        copies[values[i]] -= 1
        different -= copies[values[i]] == 0
    left, right, answers[q] = start, end, different
print(*answers)

# Output:
# 2 3 1
