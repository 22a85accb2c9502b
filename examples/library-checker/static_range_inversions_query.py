# Count the inversions in ranges of a list.
# https://judge.yosupo.jp/problem/static_range_inversions_query
from snippets import FenwickTree, mo_order, read_int

n, count = read_int(), read_int()
values = [read_int() for _ in range(n)]
queries = [(read_int(), read_int()) for _ in range(count)]
ranks = [0] * n  # equal values keep their order, and so make no inversion
for rank, i in enumerate(sorted(range(n), key=values.__getitem__)):
    ranks[i] = rank

window, answers = FenwickTree(n), [0] * count
left = right = inversions = 0
for q in mo_order(queries):
    start, end = queries[q]
    while left > start:
        left -= 1
        inversions += window.prefix(ranks[left])
        window.add(ranks[left], 1)
    while right < end:
        inversions += right - left - window.prefix(ranks[right])
        window.add(ranks[right], 1)
        right += 1
    while left < start:
        window.add(ranks[left], -1)
        inversions -= window.prefix(ranks[left])
        left += 1
    while right > end:
        right -= 1
        window.add(ranks[right], -1)
        inversions -= right - left - window.prefix(ranks[right])
    answers[q] = inversions
print("\n".join(map(str, answers)))
