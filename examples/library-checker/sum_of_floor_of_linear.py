# Sum floor((a*i + b) / m) over 0 <= i < n.
# https://judge.yosupo.jp/problem/sum_of_floor_of_linear
from snippets import floor_sum, read_int

for _ in range(read_int()):
    n, m, a, b = read_int(), read_int(), read_int(), read_int()
    print(floor_sum(n, m, a, b))
