"""Small inputs and naive answers for the examples on cycles, trails, trees and automata.

Where several orders are right, the answer is in the one that the kit gives.
"""

from itertools import combinations, product

P = 998244353
N = 8
TREE = [(0, 1, 3, 5), (2, 1, 9, 0), (1, 3, 2, 7), (3, 4, 4, 1), (5, 3, 8, P - 1), (5, 6, 6, 2)]
TREE += [(0, 7, 1, 4)]
PAIRS = [edge[:2] for edge in TREE]
VALUES = [5, 0, P - 1, 2, 8, 1, 9, 4]


def route(u, v, before=None):
    """Return the path from u to v as pairs (edge, the vertex that it leads to)."""
    if u == v:
        return []
    for edge in TREE:
        if u in edge[:2] and edge != before:
            w = edge[0] + edge[1] - u
            if (rest := route(w, v, edge)) is not None:
                return [(edge, w), *rest]
    return None


def vertices(u, v):
    return [u] + [w for _, w in route(u, v)]


def composite(u, v):
    value = VALUES[v]
    for (_, _, b, c), _ in reversed(route(u, v)):
        value = b * value + c
    return value


JUMPS = list(product(range(N), range(N), range(6)))
LENGTH, *ENDS = max((sum(e[2] for e, _ in route(u, v)), u, v) for u, v in combinations(range(N), 2))
DISTANCES = [len(route(u, v)) for u, v in combinations(range(N), 2)]

WORDS = ["abab", "bab", "ba", "abc", "ba", "c"]
STATES = list(dict.fromkeys(word[:k] for word in WORDS for k in range(len(word) + 1)))
LINKS = [
    [STATES.index(s[:-1]), next(STATES.index(s[k:]) for k in range(1, 5) if s[k:] in STATES)]
    for s in STATES[1:]
]
S, T = "abaababbacab", "cbbabaabc"
COMMON = max((T[i:j] for i, j in combinations(range(len(T) + 1), 2) if T[i:j] in S), key=len)

CASES = {
    "cycle_detection": ([[5, 5], [0, 4], [2, 3], [0, 1], [3, 1], [1, 2]], [[3], [4], [1], [3]]),
    "eulerian_trail_directed": (
        [[2], [4, 4], [2, 0], [1, 3], [0, 1], [1, 2], [3, 2], [0, 1], [0, 2]],
        [["Yes"], [1, 2, 0, 1, 3], [3, 0, 2, 1], ["No"]],
    ),
    "biconnected_components": (
        [[5, 4], [0, 1], [1, 2], [2, 0], [2, 3]],
        [[3], [2, 2, 3], [3, 0, 2, 1], [1, 4]],
    ),
    "jump_on_tree": (
        [[N, len(JUMPS)], *PAIRS, *JUMPS],
        [vertices(u, v)[k : k + 1] or [-1] for u, v, k in JUMPS],
    ),
    "tree_diameter": (
        [[N], *(edge[:3] for edge in TREE)],
        [[LENGTH, len(vertices(*ENDS))], vertices(*ENDS)],
    ),
    "tree_path_composite_sum": (
        [[N], VALUES, *TREE],
        [[sum(composite(u, v) for v in range(N)) % P for u in range(N)]],
    ),
    "frequency_table_of_tree_distance": (
        [[N], *PAIRS],
        [[DISTANCES.count(d) for d in range(1, N)]],
    ),
    "aho_corasick": (
        [[len(WORDS)], *([word] for word in WORDS)],
        [[len(STATES)], *LINKS, [STATES.index(word) for word in WORDS]],
    ),
    "longest_common_substring": (
        [[S], [T]],
        [[text.index(COMMON) + k for text in (S, T) for k in (0, len(COMMON))]],
    ),
}
