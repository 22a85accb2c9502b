# Add an edge to any earlier graph, and ask whether two vertices are connected in any.
# https://judge.yosupo.jp/problem/persistent_unionfind
from snippets import RollbackDisjointSets, read_int

n, count = read_int(), read_int()
queries = []
following: list[list[int]] = [[] for _ in range(count + 1)]  # the queries on each graph
for q in range(count):
    kind, earlier, u, v = read_int(), read_int(), read_int(), read_int()
    queries.append((kind, u, v))
    following[earlier + 1].append(q)

# Search the tree of the graphs depth first. Each query waits with the state of its graph.
sets, connected = RollbackDisjointSets(n), [False] * count
waiting = [(q, 0) for q in following[0]]
while waiting:
    q, state = waiting.pop()
    sets.rollback(state)
    kind, u, v = queries[q]
    connected[q] = not sets.merge(u, v)
    waiting += [(later, sets.snapshot()) for later in following[q + 1]]
for query, answer in zip(queries, connected):
    if query[0] == 1:
        print(int(answer))
