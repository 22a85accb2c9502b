"""Runs of steps on structures, with the answers of naive code.

A step is (word, numbers, answer), as query_structures_driver.py reads it. An answer of None or []
means none. Where many are right, it is a function that says whether one is.
"""

import random
from functools import reduce
from itertools import pairwise
from math import isqrt

from tests.snippets.query_structures_driver import join, leaf
from tests.snippets.vectors import EDGES, LIMIT, positive

SIZES = [0, 1, 2, 3, 5, 8, 17, 33]
EXTREMES = [*EDGES, -LIMIT - 1]


def ends(rng, n, count=2):
    return sorted(rng.randint(0, n) for _ in range(count))


def folded(values):
    return reduce(join, map(leaf, values), (0, 0, 0))


def neighbours(held, x):
    yield "floor", [x], max((v for v in held if v <= x), default=None)
    yield "ceiling", [x], min((v for v in held if v >= x), default=None)
    yield "lower", [x], max((v for v in held if v < x), default=None)
    yield "higher", [x], min((v for v in held if v > x), default=None)


def sorted_values(rng, name, pool, n):
    held = rng.choices(pool, k=n)
    yield name, held[:], None
    for x in rng.choices(pool, k=25):
        if name == "SortedSet":
            held = list(set(held))
        yield "size", [], len(held)
        yield from neighbours(held, rng.choice(pool))
        if rng.random() < 0.5:
            held.append(x)
            yield "add", [x], None
        else:
            yield "remove", [x], x in held
            if x in held:
                held.remove(x)


def sorted_blocks():
    """Split a block and empty another, each before and after a rank has built the index."""
    held = set(range(0, 3300, 3))
    yield "SortedSet", sorted(held), None
    changes = [("add", x) for x in range(1, 1000) if x % 3] + [
        ("remove", x) for x in range(1536, 3072, 3)
    ]
    for step, (method, x) in enumerate(changes):
        held ^= {x}
        yield method, [x], None if method == "add" else True
        if step % 100 == 0 or step == len(changes) - 1:
            yield "rank", [3200], sum(v < 3200 for v in held)
    for x in [*range(505, 520), *range(1530, 1540), *range(3068, 3076)]:
        yield from neighbours(held, x)


def treap(rng, n, folds):
    def draw():
        return rng.randrange(-99, 100) if folds else rng.choice(EXTREMES)

    shown = leaf if folds else int
    items = [draw() for _ in range(n)]
    yield "FoldingTreap" if folds else "PlainTreap", items[:], None
    for _ in range(30):
        left, right = ends(rng, len(items))
        items[left:right] = items[left:right][::-1]
        yield "reverse", [left, right], None
        if items:
            i, j, value = *rng.choices(range(-len(items), len(items)), k=2), draw()
            yield "get", [i], shown(items[i])
            items[j] = value
            yield "set", [j, value], None
        left, middle, right = ends(rng, len(items), 3)
        items[left:right] = items[middle:right] + items[left:middle]
        yield "rotate", [left, middle, right], None
        if items and rng.random() < 0.5:
            i = rng.randrange(-len(items), len(items))
            yield "pop", [i], shown(items.pop(i))
        else:
            i, value = rng.randint(0, len(items)), draw()
            items.insert(i, value)
            yield "insert", [i, value], None
        if folds:
            left, right = ends(rng, len(items))
            yield "query", [left, right], folded(items[left:right])
    yield "size", [], len(items)
    yield "values", [], list(map(shown, items))


def weighted_sets(rng, n, m):
    def reduced(amount):
        return amount % m if m else amount

    label = list(range(n))
    x = [rng.choice([0, LIMIT, positive(rng)]) for _ in range(n)]
    yield "WeightedDisjointSets", [n, m], None
    for _ in range(3 * n):
        u, v = rng.randrange(n), rng.randrange(n)
        same = label[u] == label[v]
        amount = rng.choice(EDGES) if same and rng.random() < 0.5 else x[v] - x[u]
        yield "merge", [u, v, amount], reduced(amount) == reduced(x[v] - x[u])
        label = [label[v] if old == label[u] else old for old in label]
        u, v = rng.randrange(n), rng.randrange(n)
        yield "difference", [u, v], reduced(x[v] - x[u]) if label[u] == label[v] else None
        yield "same", [u, v], label[u] == label[v]
        yield "size", [u], label.count(label[u])


def rollback_sets(rng, n):
    states = [list(range(n))]  # the labels after each merge that joined two sets
    yield "RollbackDisjointSets", [n], None
    for _ in range(4 * n):
        label, u, v = states[-1], rng.randrange(n), rng.randrange(n)
        yield "merge", [u, v], label[u] != label[v]
        if label[u] != label[v]:
            states.append([label[v] if old == label[u] else old for old in label])
        yield "snapshot", [], len(states) - 1
        if rng.random() < 0.15:
            del states[rng.randint(1, len(states)) :]
            yield "rollback", [len(states) - 1], None
        label, u, v = states[-1], rng.randrange(n), rng.randrange(n)
        yield "same", [u, v], label[u] == label[v]
        yield "size", [u], label.count(label[u])
        yield "count", [], len(set(label))


def trie(rng, letters):
    def draw():
        return tuple(rng.choices(letters, k=rng.randrange(4)))

    def starting(prefix):
        return sum(word[: len(prefix)] == prefix for word in words)

    words, nodes = [], {(): 0}
    yield "Trie", [], None
    for _ in range(60):
        word = rng.choice([draw(), *words[-1:]])
        yield "count", word, words.count(word)
        yield "count_prefix", word[:2], starting(word[:2])
        if rng.random() < 0.6:
            words.append(word)
            for length in range(len(word) + 1):
                nodes.setdefault(word[:length], len(nodes))
            yield "add", word, nodes[word]
        else:
            yield "remove", word, word in words
            if word in words:
                words.remove(word)
        prefix, letter = rng.choice([*nodes, word]), rng.choice(letters)
        node, longer = nodes.get(prefix, -1), (*prefix, letter)
        yield "child", [node, letter], nodes[longer] if starting(longer) else -1
        yield "count_at", [node], words.count(prefix)
        yield "count_under", [node], starting(prefix)


def xor_trie(rng, pool, n):
    held = rng.choices(pool, k=n)
    yield "XorTrie", held[:], None
    for value in rng.choices(pool, k=20):
        x, k = rng.choice(pool), rng.randint(-1, len(held))
        xors = sorted(v ^ x for v in held)
        yield "min_xor", [x], min(xors, default=-1)
        yield "max_xor", [x], max(xors, default=-1)
        yield "kth_xor", [x, k], xors[k] if 0 <= k < len(xors) else -1
        for bound in rng.choice([-1, LIMIT, *pool]), rng.choice([0, *xors]):
            yield "rank_xor", [x, bound], sum(each < bound for each in xors)
        yield "count", [value], held.count(value)
        if rng.random() < 0.5:
            held.append(value)
            yield "add", [value], None
        else:
            yield "remove", [value], value in held
            if value in held:
                held.remove(value)
    yield "size", [], len(held)


def span_of(values):
    return sorted(reduce(lambda span, v: span | {s ^ v for s in span}, values, {0}))


def reduced_basis(span):
    """Each highest bit has one vector in it: the least member of the span that has that bit."""
    return sorted({s.bit_length(): s for s in reversed(span) if s}.values())


def xor_basis(rng, bits):
    pool = span_of([2**bits - 1, *(positive(rng, bits) for _ in range(6))])
    held = rng.choices(pool, k=rng.randrange(3))
    yield "XorBasis", held[:], None
    for value in rng.choices(pool, k=7):
        span, x, others = span_of(held), rng.choice(pool), rng.choices(pool, k=rng.randrange(7))
        yield "vectors", [], reduced_basis(span)
        yield "size", [], len(span).bit_length() - 1
        yield "contains", [x], x in span
        yield "min_xor", [x], min(x ^ s for s in span)
        yield "max_xor", [x], max(x ^ s for s in span)
        for k in -1, rng.randrange(len(span)), len(span):
            yield "kth", [k], span[k] if 0 <= k < len(span) else -1
        yield "intersection", others, reduced_basis(sorted({*span} & {*span_of(others)}))
        yield "add", [value], value not in span
        held.append(value)


def li_chao_tree(rng, low, high, slope, height):
    points = [low, high - 1, *(rng.randrange(low, high) for _ in range(12))]
    lines, best = [], rng.choice([min, max])
    yield "LiChaoTree", [low, high, int(best is max)], None
    for step in range(20):
        for x in rng.choices(points, k=5):
            values = [a * x + b for left, right, a, b in lines if left <= x < right]
            yield "query", [x], best(values, default=None)
        line = rng.randint(-slope, slope), rng.randint(-height, height)
        if step > 4 and rng.random() < 0.6:
            lines.append((low, high, *line))
            yield "add", line, None
        else:
            lines.append((*rng.choices([*points, -LIMIT, high, LIMIT], k=2), *line))
            yield "add_segment", lines[-1], None


def wavelet_matrix(rng, pool, n):
    items = rng.choices(pool, k=n)
    yield "WaveletMatrix", items, None
    for left, right in [(0, n), *(ends(rng, n) for _ in range(15))]:
        part, x = sorted(items[left:right]), rng.choice(pool)
        yield "rank", [left, right, x], sum(v < x for v in part)
        yield "upper_rank", [left, right, x], sum(v <= x for v in part)
        yield "count", [left, right, x], part.count(x)
        if part:
            k = rng.randrange(-len(part), len(part))
            yield "kth", [left, right, k], part[k]


def mo_order(rng, n, q):
    ranges = [ends(rng, n) for _ in range(q)]

    def is_short_tour(order):
        tour = [(0, 0), *(ranges[i] for i in order)]
        steps = sum(abs(a - c) + abs(b - d) for (a, b), (c, d) in pairwise(tour))
        return sorted(order) == list(range(q)) and steps <= n * (isqrt(q) + 2)

    yield "WaveletMatrix", [], None  # the C++ driver takes this step among that one's
    yield "mo_order", [end for each in ranges for end in each], is_short_tour


def sparse_tree(rng, n):
    points = [0, n, max(n - 1, 0), *(min(positive(rng, n.bit_length() or 1), n) for _ in range(12))]
    items = {}

    def fold(left, right):
        return folded(items[i] for i in sorted(items) if left <= i < right)

    def fails(left, right, bound):
        return sum(fold(left, right)[1:]) > bound

    yield "SparseSegmentTree", [n], None
    for i in rng.choices(points, k=20):
        (left, right), bound = sorted(rng.choices(points, k=2)), rng.randrange(40)
        yield "query", [left, right], fold(left, right)
        yield "total", [], fold(0, n)
        stop = min((j for j in items if fails(left, j + 1, bound)), default=n)
        yield "max_right", [left, bound], stop
        stop = max((j + 1 for j in items if fails(j, right, bound)), default=0)
        yield "min_left", [right, bound], stop
        if i < n:
            yield "get", [i], fold(i, i + 1)
            items[i] = rng.randrange(9)
            yield "set", [i, items[i]], None


def add_assign_tree(rng, n, name, fold, most):
    items = [rng.randint(-most, most) for _ in range(n)]
    yield name, items[:], None
    for _ in range(30):
        (left, right), x = ends(rng, n), rng.randint(-most, most)
        added = [item + x for item in items[left:right]]
        if rng.random() < 0.6 and all(abs(item) <= 2 * most for item in added):
            items[left:right] = added
            yield "add", [left, right, x], None
        else:
            items[left:right] = [x] * (right - left)
            yield "assign", [left, right, x], None
        left, right = ends(rng, n)
        if left < right or fold is sum:
            yield "query", [left, right], fold(items[left:right])
        if left < n:
            yield "get", [left], items[left]


def runs():
    """Return each routine's name, with its steps."""
    rng = random.Random(1)
    pools = [range(6), EXTREMES]
    naturals = [range(9), [0, LIMIT, LIMIT - 1, *(positive(rng) for _ in range(20))]]
    trees = [("SumTree", sum, 2**55), ("MinTree", min, 2**61 - 1), ("MaxTree", max, 9)]
    domains = [(0, 1, 3, 3), (-5, 6, 4, 9), (-70, -3, 9, 400), (-(10**9), 10**9, 10**9, 10**18)]
    domains += [(-LIMIT - 1, LIMIT, 0, LIMIT), (-LIMIT, LIMIT, 1, 0), (LIMIT - 9, LIMIT, 1, 0)]
    groups = {
        "SortedMultiset": [
            sorted_values(rng, "SortedMultiset", p, n) for p in pools for n in (0, 9)
        ],
        "SortedSet": [sorted_values(rng, "SortedSet", p, n) for p in pools for n in (0, 9)]
        + [sorted_blocks()],
        "ImplicitTreap": [treap(rng, n, folds) for n in SIZES for folds in (False, True)],
        "WeightedDisjointSets": [
            weighted_sets(rng, n, m) for n in (0, 1, 5, 40) for m in (0, 1, 2, 7, 2**62)
        ],
        "RollbackDisjointSets": [rollback_sets(rng, n) for n in SIZES],
        "Trie": [trie(rng, letters) for letters in ([0], [0, 1], range(97, 104), EXTREMES)],
        "XorTrie": [xor_trie(rng, pool, n) for pool in naturals for n in SIZES],
        "XorBasis": [xor_basis(rng, bits) for bits in (1, 3, 8, 63) for _ in range(4)],
        "LiChaoTree": [li_chao_tree(rng, *domain) for domain in domains for _ in range(4)],
        "WaveletMatrix": [
            wavelet_matrix(rng, pool, n) for pool in pools for n in [*SIZES, 31, 32, 64]
        ],
        "mo_order": [mo_order(rng, n, q) for n in (0, 9, 1000, 2**62 - 1) for q in (0, 1, 2, 400)],
        "SparseSegmentTree": [sparse_tree(rng, n) for n in [*SIZES, 10**9, 2**62, LIMIT, LIMIT]],
        "AddAssignTree": [add_assign_tree(rng, n, *tree) for n in SIZES for tree in trees],
    }
    return {name: [step for run in group for step in run] for name, group in groups.items()}
