"""Small inputs and naive answers for the examples of the treap, the tries and their like."""

import random
from itertools import combinations

from tests.snippets.naive_graphs import reached
from tests.snippets.query_structure_cases import reduced_basis, span_of

P = 998244353
N, QUERIES = 11, 80
rng = random.Random(1)


def numbers(count, low=0, high=N):
    return [rng.randrange(low, high) for _ in range(count)]


def span():
    return sorted(rng.sample(range(N + 1), 2))


def session(header, ask, kinds=2):
    """Return the lines of a problem with queries: ask(kind) gives one, and its answer or None."""
    asked = [ask(rng.randrange(kinds)) for _ in range(QUERIES)]
    return [*header, *(query for query, _ in asked)], [(a,) for _, a in asked if a is not None]


def predecessor_problem():
    digits = numbers(N, 0, 2)

    def ask(kind):
        k = rng.randrange(N)
        if kind < 2:
            digits[k] = 1 - kind
        above = min((i for i in range(k, N) if digits[i]), default=-1)
        below = max((i for i in range(k + 1) if digits[i]), default=-1)
        return (kind, k), [None, None, digits[k], above, below][kind]

    return session([(N, QUERIES), ["".join(map(str, digits))]], ask, 5)


def range_reverse_range_sum():
    values = numbers(N, 0, P)

    def ask(kind):
        left, right = span()
        if not kind:
            values[left:right] = values[left:right][::-1]
        return (kind, left, right), sum(values[left:right]) if kind else None

    return session([(N, QUERIES), values[:]], ask)


def unionfind_with_potential():
    values, edges = numbers(N, 0, P), []

    def ask(kind):
        u, v = numbers(2)
        known, difference = v in reached(u, edges), (values[u] - values[v]) % P
        if kind:
            return (1, u, v), difference if known else -1
        error = rng.randrange(2) if known else 0
        edges.extend([(u, v), (v, u)])
        return (0, u, v, (difference + error) % P), 1 - error

    return session([(N, QUERIES)], ask)


def persistent_unionfind():
    graphs, places = {-1: []}, iter(range(QUERIES))

    def ask(kind):
        place, earlier, (u, v) = next(places), rng.choice(list(graphs)), numbers(2, 0, 5)
        if not kind:
            graphs[place] = [*graphs[earlier], (u, v), (v, u)]
        return (kind, earlier, u, v), int(v in reached(u, graphs[earlier])) if kind else None

    return session([(5, QUERIES)], ask)


def set_xor_min():
    members = set()

    def ask(kind):
        x = rng.randrange(N)
        if kind == 2 and members:
            return (2, x), min(x ^ member for member in members)
        (members.discard if kind == 1 else members.add)(x)
        return (kind % 2, x), None

    return session([(QUERIES,)], ask, 3)


def intersection_of_f2_vector_spaces():
    """Any basis is right. The answers are the reduced ones."""
    spans = [span_of(numbers(rng.randrange(6), 0, 32)) for _ in range(20)]
    commons = [sorted({*a} & {*b}) for a, b in zip(spans[::2], spans[1::2], strict=True)]
    given, expected = ([(len(b), *b) for b in map(reduced_basis, s)] for s in (spans, commons))
    return [(len(commons),), *given], expected


def line_add_get_min():
    def line():
        return rng.randint(-(10**9), 10**9), rng.randint(-(10**18), 10**18)

    lines = [line(), line()]

    def ask(kind):
        if kind:
            x = rng.choice([-(10**9), 10**9, line()[0]])
            return (1, x), min(a * x + b for a, b in lines)
        lines.append(line())
        return (0, *lines[-1]), None

    return session([(2, QUERIES), *lines], ask)


def range_kth_smallest():
    values = numbers(N)

    def ask(_):
        left, right = span()
        k = rng.randrange(right - left)
        return (left, right, k), sorted(values[left:right])[k]

    return session([(N, QUERIES), values], ask)


def static_range_inversions_query():
    values = numbers(N)

    def ask(_):
        left, right = span()
        return (left, right), sum(a > b for a, b in combinations(values[left:right], 2))

    return session([(N, QUERIES), values], ask)


def point_set_range_composite_large_array():
    lines, step = [(1, 0)] * N, 10**9 // N

    def ask(kind):
        if not kind:
            i = rng.randrange(N)
            lines[i] = numbers(2, 1, P)
            return (0, i * step, *lines[i]), None
        left, right = span()
        x = y = rng.randrange(P)
        for c, d in lines[left:right]:
            y = (c * y + d) % P
        return (1, left * step, right * step, x), y

    return session([(10**9, QUERIES)], ask)


def range_add_range_min():
    values = numbers(N, -P, P)

    def ask(kind):
        (left, right), x = span(), rng.randrange(-P, P)
        if kind:
            return (1, left, right), min(values[left:right])
        values[left:right] = [value + x for value in values[left:right]]
        return (0, left, right, x), None

    return session([(N, QUERIES), values[:]], ask)


CASES = {
    "intersection_of_f2_vector_spaces": intersection_of_f2_vector_spaces(),
    "line_add_get_min": line_add_get_min(),
    "persistent_unionfind": persistent_unionfind(),
    "point_set_range_composite_large_array": point_set_range_composite_large_array(),
    "predecessor_problem": predecessor_problem(),
    "range_add_range_min": range_add_range_min(),
    "range_kth_smallest": range_kth_smallest(),
    "range_reverse_range_sum": range_reverse_range_sum(),
    "set_xor_min": set_xor_min(),
    "static_range_inversions_query": static_range_inversions_query(),
    "unionfind_with_potential": unionfind_with_potential(),
}
