# Count how often a value occurs in a range.
# https://judge.yosupo.jp/problem/static_range_frequency
from bisect import bisect_left

from snippets import coordinate_compression, read_int

n, queries = read_int(), read_int()
distinct, ranks = coordinate_compression(read_int() for _ in range(n))
places: list[list[int]] = [[] for _ in distinct]
for i, rank in enumerate(ranks):
    places[rank].append(i)
for _ in range(queries):
    left, right, value = read_int(), read_int(), read_int()
    rank = bisect_left(distinct, value)
    if rank < len(distinct) and distinct[rank] == value:
        print(bisect_left(places[rank], right) - bisect_left(places[rank], left))
    else:
        print(0)
