# Keep a set of integers, and ask for a number's neighbours in it.
# https://judge.yosupo.jp/problem/predecessor_problem
from snippets import SortedSet, read_int, read_token

n, queries = read_int(), read_int()
keys = SortedSet([i for i, digit in enumerate(read_token()) if digit == "1"])
for _ in range(queries):
    kind, k = read_int(), read_int()
    if kind == 0:
        keys.add(k)
    elif kind == 1:
        keys.remove(k)
    elif kind == 2:
        print(int(k in keys))
    else:
        neighbour = keys.ceiling(k) if kind == 3 else keys.floor(k)
        print(-1 if neighbour is None else neighbour)
