# Sum ranges of a list that never changes.
# https://judge.yosupo.jp/problem/static_range_sum
from snippets import prefix_sums, read_int

n, queries = read_int(), read_int()
sums = prefix_sums(read_int() for _ in range(n))
for _ in range(queries):
    left, right = read_int(), read_int()
    print(sums[right] - sums[left])
