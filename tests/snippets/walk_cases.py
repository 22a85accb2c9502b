"""Seeded calls (name, arguments, rows) for walks_driver.py and walks_driver.cpp."""

import random

LIMIT = 2**63 - 1


def graph(rng, n, m):
    """With loops and parallel edges."""
    return [[rng.randrange(n), rng.randrange(n)] for _ in range(m if n else 0)]


def forest(rng, n, root):
    """Mostly one tree, from deep to shallow, and sometimes with a loop at the root."""
    names, span = rng.sample(range(n), n), rng.choice([1, 2, n])
    edges = [[names[v], names[rng.randrange(max(0, v - span), v)]] for v in range(1, n)]
    edges = [rng.sample(edge, 2) for edge in edges if rng.random() < 0.9]
    if n and rng.random() < 0.2:
        edges.append([root, root])
    return rng.sample(edges, len(edges))


def weighed(rng, edges, low, high):
    """Each weight is small, or as great as a tenth of 64 bits allows."""
    unit = rng.choice([1, LIMIT // 10 // high])
    return [[*edge, rng.randint(low, high) * unit] for edge in edges]


def graph_calls(rng, n):
    edges = graph(rng, n, rng.randint(0, 2 * n))
    yield "floyd_warshall", [n], weighed(rng, edges, rng.choice([0, -1, -5]), 5)
    yield "find_cycle", [n, 1], edges
    yield "find_cycle", [n, 0], edges[: len(edges) // 2]
    yield "bipartition", [n], [[u, v] for u, v in edges if u != v or u == 6]
    yield "biconnected_components", [n], edges
    yield "bipartite_vertex_cover", [n], edges
    if not n:
        return
    sources = rng.choices(range(n), k=rng.randrange(4))
    yield "bfs", [n, *sources], edges
    yield "zero_one_bfs", [n, *sources], [[*edge, rng.randrange(2)] for edge in edges]
    yield "multi_source_dijkstra", [n, *sources], weighed(rng, edges, 0, 3)
    yield "implicit_dijkstra", [n, rng.randrange(n), rng.randint(0, n)], weighed(rng, edges, 0, 3)
    stops = rng.choices(range(n), k=rng.randint(1, 7))
    stops += stops[: rng.randrange(2)]
    trail = [stops[i : i + 2] for i in range(len(stops) - 1)] + edges[: rng.choice([0, 0, 1, 2])]
    rng.shuffle(trail)
    yield "euler_trail", [n, 1, rng.choice([-1, rng.randrange(n)])], trail
    yield (
        "euler_trail",
        [n, 0, rng.choice([-1, rng.randrange(n)])],
        [rng.sample(e, 2) for e in trail],
    )


def table_calls(rng, n):
    width = rng.randint(1, 5)
    grid = [rng.choices([0, 1, 1, 2], k=width + (rng.random() < 0.1)) for _ in range(n)]
    sources = [x for _ in range(n % 3 + (n > 0)) for x in (rng.randrange(n), rng.randrange(width))]
    yield "grid_bfs", [rng.randrange(3), *sources], grid
    costs = rng.choice([range(2), range(-20, 20), [-(10**18), 10**18, 10**18 - 1, 0]])
    yield "hungarian", [0], [rng.choices(costs, k=width) for _ in range(min(n, width))]


def tree_calls(rng, n):
    edges = forest(rng, n, 0)
    yield "tree_diameter", [n], rng.choice([edges, weighed(rng, edges, -2, 5)])
    yield "reroot", [n], edges
    yield "centroid_decomposition", [4 * n], forest(rng, 4 * n, 0)
    if n:
        root = rng.randrange(n)
        yield "HeavyLight", [n, root], forest(rng, n, root)
        yield "WeightedTree", [n, root], weighed(rng, forest(rng, n, root), -5, 5)


def text_calls(rng, n):
    symbols = rng.choice([[97], [97, 98], [0, 255, 256], [-LIMIT - 1, LIMIT, -1, 255]])
    text = rng.choices(symbols, k=2 * n)
    words = [rng.choices(symbols, k=rng.randrange(6)) for _ in range(rng.randrange(6))]
    yield "find_all", text, [*words, text, [*text, 97]]
    yield "AhoCorasick", [*text, 7, *text], words
    yield "SuffixAutomaton", text, [rng.choices([*symbols, 7], k=8), *words, text[n:]]


def queue_calls(rng):
    """Distances of every size, with ties and near ties, which pass through all of a radix heap."""
    for bits in (0, 3, 14, 17, 30, 56):
        for offset in (0, 2**62):
            edges = [[*e, rng.getrandbits(rng.randint(0, bits))] for e in graph(rng, 60, 240)]
            yield "dijkstra", [61, 60], [*edges, [60, 0, offset]]


def calls():
    rng = random.Random(25)
    found = list(queue_calls(rng))
    for turn in range(120):
        for make in (graph_calls, table_calls, tree_calls, text_calls):
            found += make(rng, turn % 8)
    longest = [[0, 1, LIMIT - 2], [1, 2, 1], [1, 0, LIMIT - 1], [2, 1, LIMIT - 1]]
    found.append(("multi_source_dijkstra", [3, 0], longest))
    found.append(("implicit_dijkstra", [3, 0, 3], longest))
    found.append(("floyd_warshall", [3], longest[:3]))
    for directed in (0, 1):  # each degree is right, but the two cycles are apart
        found.append(("euler_trail", [4, directed, -1], [[0, 1], [1, 0], [2, 3], [3, 2]]))
    return found
