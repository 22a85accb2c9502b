"""Answer calls (name, arguments, rows) of the searches, tree routines and automata.

Each answer is a list of rows of integers, which is empty for "there is none". walks_driver.cpp
does the same in C++. This file is rendered for each target, so it must be valid on Python 3.5.
"""

import json
import sys

from snippets import (
    AhoCorasick,
    HeavyLight,
    SuffixAutomaton,
    WeightedTree,
    bfs,
    biconnected_components,
    bipartite_vertex_cover,
    bipartition,
    centroid_decomposition,
    dijkstra,
    euler_trail,
    find_all,
    find_cycle,
    floyd_warshall,
    grid_bfs,
    hungarian,
    implicit_dijkstra,
    multi_source_dijkstra,
    reroot,
    tree_diameter,
    zero_one_bfs,
)

P = 1000003
KNIGHT = [(1, 2), (2, 1), (-1, 2), (2, -1), (1, -2), (-2, 1), (-1, -2), (-2, -1)]


def on_grid(a, grid):
    sources = [a[i : i + 2] for i in range(1, len(a), 2)]
    if a[0] == 0:
        return grid_bfs(grid, sources, 2)
    if a[0] == 1:
        return grid_bfs(grid, sources, 2, KNIGHT)
    return grid_bfs(grid, sources, lambda r, c, i, j: (grid[r][c] + 2 * grid[i][j] + i) % 3 - 1)


def by_function(a, edges):
    distance, previous = implicit_dijkstra(
        a[1], lambda u: [e[1:] for e in edges if e[0] == u], lambda u: u == a[2]
    )
    return [[found.get(v, -1) for v in range(a[0])] for found in (distance, previous)]


def all_pairs(a, edges):
    distance, reachable = floyd_warshall(a[0], edges)
    rows = [[d or 0 for d in row] for row in distance]
    rows += [[int(d is not None) for d in row] for row in distance]
    return rows + [[int(x) for x in row] for row in reachable]


def colours(a, edges):
    side = bipartition(a[0], edges)
    return [] if side is None else [side]


def blocks(a, edges):
    found, edge_block = biconnected_components(a[0], edges)
    return [edge_block, *found]


def with_total(result):
    return [[result[0]], result[1]]


def jumps(a, edges):
    tree, every = HeavyLight(a[0], edges, a[1]), range(a[0])
    return [[tree.jump(u, v, k) for k in range(a[0] + 1)] for u in every for v in every]


def weighted(a, edges):
    tree, every = WeightedTree(a[0], edges, a[1]), range(a[0])
    return [[tree.lca(u, v), tree.distance(u, v), tree.depth(v)] for u in every for v in every]


def lift(x, e, child):
    return (x * x + 7 * e + child) % P


def finish(x, v):
    return (x * (v + 2) + 1) % P


def patterns(text, rows):
    automaton, states = AhoCorasick(rows), [0]
    for c in text:
        states.append(automaton.step(states[-1], c))
    ends = [automaton.state_of(i) for i in range(len(rows))]
    facts = automaton.parent, automaton.link, automaton.longest, automaton.matches
    table = [[fact(s) for fact in facts] for s in range(len(automaton))]
    return [states, ends, automaton.count(text), *table]


def substrings(text, rows):
    automaton = SuffixAutomaton(text[: len(text) // 2])
    grown = [automaton.append(c) for c in text[len(text) // 2 :]]
    result = [grown, list(automaton.longest_common(rows[0])), automaton.counts()]
    for fact in automaton.link, automaton.length, automaton.first_end:
        result.append([fact(s) for s in range(len(automaton))])
    for row in rows:
        states = [0]
        for c in row:
            states.append(automaton.step(states[-1], c))
        result.append(states)
    return result


ROUTINES = {
    "bfs": lambda a, edges: bfs(a[0], edges, a[1:]),
    "zero_one_bfs": lambda a, edges: zero_one_bfs(a[0], edges, a[1:]),
    "dijkstra": lambda a, edges: dijkstra(a[0], edges, a[1]),
    "multi_source_dijkstra": lambda a, edges: multi_source_dijkstra(a[0], edges, a[1:]),
    "implicit_dijkstra": by_function,
    "grid_bfs": on_grid,
    "floyd_warshall": all_pairs,
    "find_cycle": lambda a, edges: find_cycle(a[0], edges, a[1]) or [],
    "euler_trail": lambda a, edges: euler_trail(a[0], edges, a[1], a[2]) or [],
    "bipartition": colours,
    "biconnected_components": blocks,
    "hungarian": lambda a, cost: with_total(hungarian(cost)),
    "bipartite_vertex_cover": lambda a, edges: bipartite_vertex_cover(a[0], edges),
    "HeavyLight": jumps,
    "WeightedTree": weighted,
    "tree_diameter": lambda a, edges: with_total(tree_diameter(a[0], edges)),
    "reroot": lambda a, edges: [reroot(a[0], edges, lambda x, y: x * y % P, 1, lift, finish)],
    "centroid_decomposition": lambda a, edges: centroid_decomposition(a[0], edges),
    "find_all": lambda text, rows: [find_all(text, row) for row in rows],
    "AhoCorasick": patterns,
    "SuffixAutomaton": substrings,
}


def answer(name, arguments, rows):
    return json.dumps(ROUTINES[name](arguments, rows), separators=(",", ":"))


if __name__ == "__main__":
    for line in sys.stdin:
        print(answer(*json.loads(line)))
