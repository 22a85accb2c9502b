"""Naive checks of what walks_driver.py answers. Each takes the answer, the arguments and the rows."""

from itertools import combinations, pairwise, permutations, product
from math import inf, prod

from tests.snippets.walks_driver import KNIGHT, P, finish, lift


def relaxed(edges, sources, rounds=inf):
    """Return the least weight of a walk to each vertex that has one, after so many rounds."""
    distance, before = dict.fromkeys(sources, 0), None
    while rounds and distance != before:
        before, rounds = dict(distance), rounds - 1
        for u, v, weight in edges:
            if u in distance and distance[u] + weight < distance.get(v, inf):
                distance[v] = distance[u] + weight
    return distance


def both_ways(edges):
    return [(u, v, [*rest, 1][0]) for a, b, *rest in edges for u, v in ((a, b), (b, a))]


def reach(start, edges, within):
    inside = [(u, v, 0) for u, v, _ in both_ways(edges) if u in within and v in within]
    return set(relaxed(inside, [start]))


def route(edges, u, v, before=None):
    """Return the vertices from u to v in a forest, or none."""
    if u == v:
        return [u]
    for a, b, _ in both_ways(edges):
        if a == u and b not in (u, before) and (rest := route(edges, b, v, u)):
            return [u, *rest]
    return []


def weight_of(edges, path):
    weights = {(u, v): weight for u, v, weight in both_ways(edges)}
    return sum(weights[step] for step in pairwise(path))


def shortest_paths(answer, arguments, edges):
    (distance, last_edge), (n, *sources) = answer, arguments
    edges = [[*edge, 1][:3] for edge in edges]
    right = relaxed(edges, sources)
    assert distance == [right.get(v, -1) for v in range(n)]
    for v in range(n):
        assert (last_edge[v] == -1) == (v in sources or v not in right)
        for _ in range(n):
            if last_edge[v] >= 0:
                u, head, weight = edges[last_edge[v]]
                assert head == v and right[u] + weight == right[v]
                v = u
        assert last_edge[v] == -1


def implicit_dijkstra(answer, arguments, edges):
    (distance, previous), (n, source, goal) = answer, arguments
    right = relaxed(edges, [source])
    limit = right.get(goal, inf)
    for v in range(n):
        if v not in right or right[v] > limit:
            assert distance[v] == -1
        elif right[v] < limit or v == goal or distance[v] != -1:
            assert distance[v] == right[v]
        assert (previous[v] == -1) == (v == source or distance[v] == -1)
        assert previous[v] == -1 or [previous[v], v, distance[v] - distance[previous[v]]] in edges


def grid_bfs(answer, arguments, grid):
    kind, *places = arguments
    cells = [(r, c) for r, row in enumerate(grid) for c in range(len(row))]
    edges = []
    for (r, c), (i, j) in product(cells, cells):
        if (i - r, j - c) in KNIGHT if kind == 1 else abs(i - r) + abs(j - c) == 1:
            walled = -1 if grid[i][j] == 2 else 1
            cost = (grid[r][c] + 2 * grid[i][j] + i) % 3 - 1 if kind == 2 else walled
            if cost >= 0:
                edges.append(((r, c), (i, j), cost))
    right = relaxed(edges, zip(places[::2], places[1::2], strict=True))
    assert answer == [[right.get((r, c), -1) for c in range(len(x))] for r, x in enumerate(grid)]


def floyd_warshall(answer, arguments, edges):
    (n,) = arguments
    assert len(answer) == 3 * n
    for u in range(n):
        right = relaxed(edges, [u], n)
        falling = [v for a, v, weight in edges if a in right and right[a] + weight < right[v]]
        endless = relaxed([(a, b, 0) for a, b, _ in edges], falling)
        ok = [v in right and v not in endless for v in range(n)]
        assert answer[u] == [right[v] if ok[v] else 0 for v in range(n)]
        assert answer[n + u] == ok and answer[2 * n + u] == [v in right for v in range(n)]


def follows(vertices, indices, edges, directed):
    steps = zip(pairwise(vertices), indices, strict=True)
    return all([u, v] == edges[e] or (not directed and [v, u] == edges[e]) for (u, v), e in steps)


def find_cycle(answer, arguments, edges):
    _, directed = arguments
    if answer:
        vertices, indices = answer
        assert 0 < len(vertices) == len(set(vertices)) == len(set(indices))
        assert follows([*vertices, vertices[0]], indices, edges, directed)
        return
    for e, (u, v) in enumerate(edges):
        others = edges[:e] + edges[e + 1 :]
        assert u not in relaxed([(*x, 0) for x in others] if directed else both_ways(others), [v])


def euler_trail(answer, arguments, edges):
    n, directed, start = arguments

    def can_finish(v, left):
        return not left or any(
            can_finish(edges[e][0] + edges[e][1] - v, left - {e})
            for e in left
            if v in edges[e][: 1 if directed else 2]
        )

    starts = [v for v in range(n) if start in (v, -1) and can_finish(v, set(range(len(edges))))]
    assert bool(answer) == bool(starts)
    if answer:
        vertices, indices = answer
        assert vertices[0] == starts[0] and sorted(indices) == list(range(len(edges)))
        assert follows(vertices, indices, edges, directed)


def bipartition(answer, arguments, edges):
    sides = product((0, 1), repeat=arguments[0])
    assert answer == [list(s) for s in sides if all(s[u] != s[v] for u, v in edges)][:1]


def biconnected_components(answer, arguments, edges):
    (edge_block, *blocks), (n,) = answer, arguments

    def is_connected(part):
        return not part or reach(min(part), edges, part) == part

    right = []
    for size in range(n, 0, -1):
        for part in map(set, combinations(range(n), size)):
            if any(part <= larger for larger in right):
                continue
            if is_connected(part) and all(is_connected(part - {v}) for v in part):
                right.append(part)
    assert sorted(map(sorted, blocks)) == sorted(map(sorted, right))
    for (u, v), block in zip(edges, edge_block, strict=True):
        assert block == -1 if u == v else {u, v} <= set(blocks[block])


def hungarian(answer, _, cost):
    (total,), column = answer
    choices = permutations(range(len(cost[0]) if cost else 0), len(cost))
    totals = {c: sum(row[j] for row, j in zip(cost, c, strict=True)) for c in choices}
    assert total == totals[tuple(column)] == min(totals.values())


def bipartite_vertex_cover(answer, arguments, edges):
    (left, right), (n,) = answer, arguments
    assert all(u in left or v in right for u, v in edges)
    assert left == sorted(left) and right == sorted(right)
    sizes = [
        mask.bit_count() + len({v for u, v in edges if not mask >> u & 1}) for mask in range(1 << n)
    ]
    assert len(left) + len(right) == min(sizes)


def jump(answer, arguments, edges):
    n = arguments[0]
    paths = [route(edges, u, v) for u, v in product(range(n), repeat=2)]
    assert answer == [path + [-1] * (n + 1 - len(path)) for path in paths]


def weighted_tree(answer, arguments, edges):
    n, root = arguments
    down = [next(p for top in (root, *range(n)) if (p := route(edges, top, v))) for v in range(n)]
    for row, (u, v) in zip(answer, product(range(n), repeat=2), strict=True):
        shared = [w for w in down[u] if w in down[v]]
        between = [shared[-1], weight_of(edges, route(edges, u, v))] if shared else [-1, -1]
        assert row == [*between, weight_of(edges, down[v])]


def tree_diameter(answer, arguments, edges):
    ((length,), path), (n,) = answer, arguments
    paths = [p for u, v in product(range(n), repeat=2) if (p := route(edges, u, v))] or [[]]
    assert path in paths
    assert length == weight_of(edges, path) == max(weight_of(edges, p) for p in paths)


def reroot(answer, arguments, edges):
    def value(v, above):
        children = [(e, x[0] + x[1] - v) for e, x in enumerate(edges) if v in x[:2]]
        branches = [lift(value(w, v), e, w) for e, w in children if w not in (v, above)]
        return finish(prod(branches) % P, v)

    assert answer == [[value(v, None) for v in range(arguments[0])]]


def centroid_decomposition(answer, arguments, edges):
    parent, level = answer

    def check_pieces(left, above, depth, limit):
        while left:
            piece = reach(min(left), edges, left)
            (c,) = [v for v in piece if level[v] == depth]
            assert parent[c] == above and len(piece) <= limit
            check_pieces(piece - {c}, c, depth + 1, len(piece) // 2)
            left = left - piece

    assert len(parent) == len(level) == arguments[0]
    check_pieces(set(range(arguments[0])), -1, 0, inf)


def starts(text, word):
    return [i for i in range(len(text) - len(word) + 1) if text[i : i + len(word)] == word]


def find_all(answer, text, words):
    assert answer == [starts(text, word) for word in words]


def aho_corasick(answer, text, words):
    prefixes = [(), *(tuple(word[:k]) for word in words for k in range(len(word) + 1))]
    number = {prefix: s for s, prefix in enumerate(dict.fromkeys(prefixes))}

    def suffixes(s):
        return [tuple(s[k:]) for k in range(len(s) + 1)]

    def state(s):
        return next(number[suffix] for suffix in suffixes(s) if suffix in number)

    right = [[state(text[:k]) for k in range(len(text) + 1)], [state(word) for word in words]]
    right.append([len(starts(text, word)) for word in words])
    for s in number:
        ending = [i for end in suffixes(s) for i, word in enumerate(words) if tuple(word) == end]
        above = [number[s[:-1]], state(s[1:])] if s else [-1, -1]
        right.append([*above, [*ending, -1][0], len(ending)])
    assert answer == right


def suffix_automaton(answer, text, words):
    grown, common, counts, link, length, first_end, *walks = answer
    n, other = len(text), words[0]

    def ends(word):
        return tuple(i + len(word) for i in starts(text, word))

    pieces = [text[i:j] for j in range(n + 1) for i in range(j + 1)]
    longest = [text[end - k : end] for k, end in zip(length, first_end, strict=True)]
    state = {ends(word): s for s, word in enumerate(longest)}
    assert len(state) == len(longest) == len(set(map(ends, pieces)))
    for s, word in enumerate(longest):
        assert length[s] == max(len(piece) for piece in pieces if ends(piece) == ends(word))
        assert (counts[s], first_end[s]) == (len(ends(word)), ends(word)[0])
        shorter = [state[ends(word[k:])] for k in range(len(word) + 1)]
        assert link[s] == next((t for t in shorter if t != s), -1)
    assert grown == [state[ends(text[:k])] for k in range(n // 2 + 1, n + 1)]
    assert walks == [[state.get(ends(w[:k]), -1) for k in range(len(w) + 1)] for w in words]
    size, start = min((-len(p), starts(other, p)[0]) for p in pieces if starts(other, p))
    assert common == [starts(text, other[start : start - size])[0], start, -size]


CHECKS = {
    "bfs": shortest_paths,
    "zero_one_bfs": shortest_paths,
    "dijkstra": shortest_paths,
    "multi_source_dijkstra": shortest_paths,
    "implicit_dijkstra": implicit_dijkstra,
    "grid_bfs": grid_bfs,
    "floyd_warshall": floyd_warshall,
    "find_cycle": find_cycle,
    "euler_trail": euler_trail,
    "bipartition": bipartition,
    "biconnected_components": biconnected_components,
    "hungarian": hungarian,
    "bipartite_vertex_cover": bipartite_vertex_cover,
    "HeavyLight": jump,
    "WeightedTree": weighted_tree,
    "tree_diameter": tree_diameter,
    "reroot": reroot,
    "centroid_decomposition": centroid_decomposition,
    "find_all": find_all,
    "AhoCorasick": aho_corasick,
    "SuffixAutomaton": suffix_automaton,
}
