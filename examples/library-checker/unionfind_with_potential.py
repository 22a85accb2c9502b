# Learn differences of unknowns modulo a prime, and tell those that follow.
# https://judge.yosupo.jp/problem/unionfind_with_potential
from snippets import WeightedDisjointSets, read_int

n, queries = read_int(), read_int()
unknowns = WeightedDisjointSets(n, 998244353)
for _ in range(queries):
    kind, u, v = read_int(), read_int(), read_int()
    if kind == 0:
        print(int(unknowns.merge(v, u, read_int())))
    else:
        difference = unknowns.difference(v, u)
        print(-1 if difference is None else difference)
