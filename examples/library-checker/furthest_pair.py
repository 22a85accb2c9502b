# Name the two furthest points of each set.
# https://judge.yosupo.jp/problem/furthest_pair
from snippets import furthest_pair, read_int

for _ in range(read_int()):
    _, i, j = furthest_pair([(read_int(), read_int()) for _ in range(read_int())])
    print(i, j)
