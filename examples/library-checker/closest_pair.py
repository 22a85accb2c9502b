# Name the two closest points of each set.
# https://judge.yosupo.jp/problem/closest_pair
from snippets import closest_pair, read_int

for _ in range(read_int()):
    _, i, j = closest_pair([(read_int(), read_int()) for _ in range(read_int())])
    print(i, j)
