# Reverse ranges of a list, and sum ranges.
# https://judge.yosupo.jp/problem/range_reverse_range_sum
from snippets import ImplicitTreap, read_int

n, queries = read_int(), read_int()
items = ImplicitTreap([read_int() for _ in range(n)], lambda a, b: a + b, 0)
for _ in range(queries):
    kind, left, right = read_int(), read_int(), read_int()
    if kind == 0:
        items.reverse(left, right)
    else:
        print(items.query(left, right))
