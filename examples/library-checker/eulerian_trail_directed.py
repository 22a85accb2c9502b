# Walk along each edge of a directed graph once.
# https://judge.yosupo.jp/problem/eulerian_trail_directed
from snippets import euler_trail, read_int

for _ in range(read_int()):
    n, m = read_int(), read_int()
    trail = euler_trail(n, [(read_int(), read_int()) for _ in range(m)], directed=True)
    print("Yes" if trail else "No")
    if trail:
        print(" ".join(map(str, trail[0])))
        print(" ".join(map(str, trail[1])))
