"""Cases and naive answers for the routines on lists, the searches, and the small structures.

A structure's case is a list of steps, which an expression in each language carries out.
"""

from itertools import combinations, pairwise, product
from math import factorial

from tests.snippets.harness import Routine, answered
from tests.snippets.vectors import EDGES, LIMIT, drawn, positive, signed

P = 1000003


def cpp_steps(body):
    """Return an expression that runs these statements, and gives what they put in `out`."""
    return f"[&] {{ std::vector<long long> out; {body} return out; }}()"


def some_values(rng):
    bound = positive(rng, 7)
    return [rng.randint(-bound, bound) for _ in range(positive(rng, 6))]


def lists():
    small = [list(values) for n in range(5) for values in product(range(3), repeat=n)]
    return [*small, *drawn(some_values, 80)]


def is_longest(values, strict):
    def rises(a, b):
        return a < b if strict else a <= b

    longest = []
    for value in values:
        before = [k for earlier, k in zip(values, longest, strict=False) if rises(earlier, value)]
        longest.append(1 + max(before, default=0))

    def accepts(indices):
        in_order = all(0 <= i < j and rises(values[i], values[j]) for i, j in pairwise(indices))
        return in_order and len(indices) == max(longest, default=0)

    return accepts


def compressed(values):
    distinct = sorted(set(values))
    return [distinct, [distinct.index(value) for value in values]]


def rectangle_sums(cells, height, width):
    return [
        sum(cells[i * width + j] for i in range(top, bottom) for j in range(left, right))
        for top in range(height + 1)
        for bottom in range(top, height + 1)
        for left in range(width + 1)
        for right in range(left, width + 1)
    ]


def on_lists():
    narrow = [(values,) for values in lists()]
    wide = [*narrow, (EDGES,), (EDGES[::-1] * 2,)]
    grids = [([0], 0, 0), ([LIMIT, -LIMIT, -LIMIT, LIMIT], 2, 2)]
    for height, width in product(range(1, 5), range(5)):
        grids.append((drawn(lambda rng: signed(rng, 58), height * width + 1), height, width))
    return [
        Routine(
            "prefix_sums",
            answered(
                lambda values: [sum(values[:i]) for i in range(len(values) + 1)],
                [*narrow, ([LIMIT, -LIMIT, -LIMIT],)],
            ),
        ),
        Routine(
            "PrefixSums2D",
            answered(rectangle_sums, grids),
            python="[sums.sum(t, l, b, r)"
            " for sums in [PrefixSums2D(iter(a0[i * a2:][:a2]) for i in range(a1))]"
            " for t in range(a1 + 1) for b in range(t, a1 + 1)"
            " for l in range(a2 + 1) for r in range(l, a2 + 1)]",
            cpp=cpp_steps("""
                std::vector<std::vector<long long>> grid;
                for (int i = 0; i < a1; i++) grid.emplace_back(&a0[0] + i * a2, &a0[0] + (i + 1) * a2);
                PrefixSums2D<> sums(grid);
                for (int t = 0; t <= a1; t++) for (int b = t; b <= a1; b++)
                    for (int l = 0; l <= a2; l++) for (int r = l; r <= a2; r++)
                        out.push_back(sums.sum(t, l, b, r));"""),
        ),
        Routine(
            "coordinate_compression",
            answered(compressed, wide),
            python="coordinate_compression(iter(a0))",
            cpp="std::vector<std::vector<long long>>"
            "{coordinate_compression(a0).distinct, coordinate_compression(a0).ranks}",
        ),
        Routine(
            "longest_increasing_subsequence",
            answered(is_longest, [(values, strict) for (values,) in wide for strict in (0, 1)]),
        ),
        Routine(
            "count_inversions",
            answered(lambda values: sum(a > b for a, b in combinations(values, 2)), wide),
        ),
    ]


def searches():
    """A test or a cost that is asked outside its range, which is [a0, a1), spoils the result."""
    ranges = [(left, left + n) for left in (-7, 0) for n in range(23)]
    turns = [(left, right, x) for left, right in ranges for x in range(left, right + 1)]
    turns += drawn(lambda rng: sorted(rng.choices(EDGES, k=3)), 100)
    turns = [(min(three), max(three), sorted(three)[1]) for three in turns]
    valleys = [(*turn, flat) for turn in turns for flat in (0, 3) if turn[1] - turn[0] <= 10**19]
    valleys.append((-5 * 10**18, 5 * 10**18, 5 * 10**18 - 1, 0))
    reals = [(left, right, x) for left, right, x in turns if abs(left) + abs(right) < 30]
    reals += [(-(10**18), 10**18, 5), (0, 10**18, 10**11)]

    def near_a_third(left, right, x):
        return lambda found: abs(found - x * 10**6 / 3) <= 1 + abs(x) * 1e-9

    return [
        Routine(
            "first_true",
            [(turn, turn[2]) for turn in turns],
            python="first_true(a0, a1, lambda x: x >= a2 if a0 <= x < a1 else 1 // 0)",
            cpp="first_true(a0, a1, [&](long long x) { assert(a0 <= x && x < a1); return x >= a2; })",
        ),
        Routine(
            "ternary_search",
            [
                (case, case[1] if case[0] == case[1] else min(case[2], case[1] - 1))
                for case in valleys
            ],
            python="ternary_search(a0, a1,"
            " lambda x: max(a2 - x, 0, x - a2 - a3) if a0 <= x < a1 else 1 // 0)",
            cpp="ternary_search(a0, a1, [&](long long x) { assert(a0 <= x && x < a1);"
            " return x < a2 ? 0ULL + a2 - x : std::max(0ULL + x - a2, 0ULL + a3) - a3; })",
        ),
        Routine(
            "first_true_real",
            answered(near_a_third, reals),
            python="round(1e6 * first_true_real(a0 / 3, a1 / 3, lambda x: 3 * x >= a2))",
            cpp="std::llround(1e6 * first_true_real(a0 / 3., a1 / 3., [&](double x) { return 3 * x >= a2; }))",
        ),
        Routine(
            "first_true_real",
            answered(near_a_third, reals),
            python="round(1e6 * first_true_real(a0 / 3, a1 / 3, lambda x: 3 * x >= a2, 0))",
            cpp="std::llround(1e6 * first_true_real(a0 / 3., a1 / 3., [&](double x) { return 3 * x >= a2; }, 0))",
        ),
        Routine(
            "ternary_search_real",
            answered(
                lambda *case: near_a_third(*case[:3]), [(*r, t) for r in reals for t in (0, 1)]
            ),
            python="round(1e6 * ternary_search_real(a0 / 3, a1 / 3,"
            " lambda x: max(a2 - 3 * x, 0, 3 * x - a2 - 2), a3 * 1e-9))",
            cpp="std::llround(1e6 * ternary_search_real(a0 / 3., a1 / 3., [&](double x) {"
            " return std::max({a2 - 3 * x, 0., 3 * x - a2 - 2}); }, a3 * 1e-9))",
        ),
    ]


def window_steps(rng):
    """Draw digits to push, and 0 for a pop. The window never holds more than 18."""
    steps, size = [], 0
    for _ in range(positive(rng, 7)):
        pops = size == 18 or (size and rng.random() < 0.45)
        steps.append(0 if pops else rng.randint(1, 9))
        size += -1 if pops else 1
    return (steps,)


def window_texts(steps):
    text = ""
    for step in steps:
        text = text + str(step) if step else text[1:]
        yield from [len(text), int(text or 0)]


def walk(successors, v):
    """Return the vertices from v up to the first that repeats. The end, -1, repeats itself."""
    path = [v]
    while path[-1] not in path[:-1]:
        path.append(successors[path[-1]] if path[-1] >= 0 else -1)
    return path


def jumps(successors, lengths):
    for v in range(-1, len(successors)):
        path = walk(successors, v)
        tail = path.index(path[-1])
        for k in lengths:
            yield path[k if k < tail else tail + (k - tail) % (len(path) - 1 - tail)]


def steps_to_bounds(successors):
    for v, bound in product(range(len(successors)), repeat=2):
        yield next((k for k, w in enumerate(walk(successors, v)) if w >= bound), -1)


def map_steps(rng):
    """Draw rows (kind, key): 0 adds 1 to the key's value, 1 erases it, and 2 looks for it."""
    keys = [*rng.sample(EDGES, 3), *(signed(rng) for _ in range(positive(rng, 7)))]
    kinds = rng.choices([0, 0, 1, 2], k=positive(rng, 9))
    return kinds, rng.choices(keys, k=len(kinds))


def map_results(kinds, keys):
    counts, out = {}, []
    for kind, key in zip(kinds, keys, strict=True):
        if kind == 0:
            counts[key] = counts.get(key, 0) + 1
        if kind == 1:
            counts.pop(key, None)
        out += [counts.get(key, -1), len(counts)]
    return [*out, *(number for item in sorted(counts.items()) for number in item)]


def bitset_case(rng):
    n = rng.choice([0, 1, 63, 64, 65, 128, 200])
    a, b = (rng.sample(range(n), min(n, positive(rng, 8))) for _ in "ab")
    return n, a, b, rng.choice([0, 1, 63, 64, 65, 130, n, LIMIT])


def bitset_results(n, a, b, shift):
    a, b, full = set(a), set(b), set(range(n))
    shifted = [{i + by for i in a} & full for by in (shift, -shift)]
    sets = [a & b, a | b, a ^ b, full - a, *shifted, a - b, full, set()]
    rows = [[len(each), int(bool(each)), int(each == a), *sorted(each)] for each in sets]
    return [number for row in rows for number in row]


def structures():
    graphs = [list(g) for n in range(4) for g in product(range(-1, n), repeat=n)]
    graphs += drawn(lambda rng: rng.choices(range(-1, 20), k=20), 10)
    rising = [[*range(1, n), last] for n in (1, 2, 7, 8, 9, 17) for last in (-1, n - 1)]
    rising += drawn(lambda rng: [min(v + rng.randint(0, 3), 11) for v in range(12)], 10)
    lengths = [0, 1, 2, 3, 5, 16, 2**32, 10**18, LIMIT, 4]
    tables = [(p, [-2, -1, 0, 3, 1, 30, 6, 7, 8, 300, 2]) for p in (2, 7, P, LIMIT - 24)]
    return [
        Routine(
            "SlidingWindow",
            answered(lambda steps: list(window_texts(steps)), drawn(window_steps, 60)),
            python="[x for w in [SlidingWindow(str.__add__)] for step in a0"
            " for _ in [w.push(str(step)) if step else w.pop()]"
            " for x in [len(w), int(w.total()) if w else 0]]",
            cpp=cpp_steps("""
                auto joined = [](long long a, long long b) {
                    for (long long rest = b; rest; rest /= 10) a *= 10;
                    return a + b;
                };
                SlidingWindow<long long, decltype(joined)> w(joined);
                for (long long step : a0) {
                    step ? w.push(step) : w.pop();
                    out.push_back(w.size()), out.push_back(w.size() ? w.total() : 0);
                }"""),
        ),
        Routine(
            "Doubling",
            [((graph, lengths), list(jumps(graph, lengths))) for graph in graphs],
            python="[d.jump(v, k) for d in [Doubling(a0)] for v in range(-1, len(a0)) for k in a1]",
            cpp=cpp_steps("""
                Doubling d(a0);
                for (int v = -1; v < int(a0.size()); v++) for (long long k : a1) out.push_back(d.jump(v, k));"""),
        ),
        Routine(
            "Doubling",
            [((graph,), list(steps_to_bounds(graph))) for graph in rising],
            python="[d.steps_until(v, lambda w: w >= bound) for d in [Doubling(a0)]"
            " for v in range(len(a0)) for bound in range(len(a0))]",
            cpp=cpp_steps("""
                Doubling d(a0);
                for (int n = a0.size(), v = 0; v < n; v++) for (int bound = 0; bound < n; bound++)
                    out.push_back(d.steps_until(v, [&](long long w) { return w >= bound; }));"""),
        ),
        Routine(
            "HashMap",
            answered(map_results, drawn(map_steps, 60)),
            python="(lambda m: [x for kind, key in zip(a0, a1)"
            " for _ in [m.__setitem__(key, m[key] + 1) if kind == 0"
            " else kind == 1 and key in m and m.__delitem__(key)]"
            " for x in [m.get(key, -1), len(m)]]"
            " + [x for item in sorted(m.items()) for x in item])(HashMap())",
            cpp=cpp_steps("""
                HashMap<> m;
                for (std::size_t i = 0; i < a0.size(); i++) {
                    std::size_t had = m.count(a1[i]);
                    if (a0[i] == 0) m[a1[i]]++;
                    if (a0[i] == 1 && m.erase(a1[i]) != had) std::abort();
                    auto at = m.find(a1[i]);
                    out.push_back(at == m.end() ? -1 : at->second), out.push_back(m.size());
                }
                std::vector<long long> keys;
                for (const auto& item : m) keys.push_back(item.first);
                for (long long key : coordinate_compression(keys).distinct) out.push_back(key), out.push_back(m[key]);"""),
        ),
        Routine(
            "DynamicBitset",
            answered(bitset_results, drawn(bitset_case, 150)),
            only="cpp",
            cpp=cpp_steps("""
                DynamicBitset a(a0), b(a0);
                for (long long i : a1) a[i] = true;
                for (long long i : a2) b.flip(i);
                DynamicBitset rest = a, full = a, none = a;
                for (long long i = 0; i < a0; i++) if (b[i]) rest.reset(i);
                for (auto& each : {a & b, a | b, a ^ b, ~a, a << a3, a >> a3, rest, full.set(), none.reset()}) {
                    out.push_back(each.count()), out.push_back(each.any()), out.push_back(!(each != a));
                    for (long long i = -1; (i = each.first_from(i + 1)) >= 0;) out.push_back(i);
                }"""),
        ),
        Routine(
            "BinomialPrime",
            answered(lambda p, ns: [x for n in ns for x in factorials(n, p)], tables),
            python="[x for c in [BinomialPrime(a0)] for n in a1"
            " for x in [c.inverse_factorial(n), c.factorial(n)]]",
            cpp=cpp_steps("""
                BinomialPrime c(a0);
                for (long long n : a1) out.push_back(c.inverse_factorial(n)), out.push_back(c.factorial(n));"""),
        ),
    ]


def factorials(n, p):
    if n < 0:
        return 0, -1
    return pow(factorial(n), -1, p) if n < p else -1, factorial(n) % p


def routines():
    return [*on_lists(), *searches(), *structures()]
