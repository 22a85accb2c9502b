"""Small inputs and naive answers for the everyday routines' examples, and for pairs of points."""

from itertools import combinations, permutations, product
from math import dist

P = 998244353
VALUES = [7, 10**9, 0, 7, 3, 7]
RANGES = list(combinations(range(len(VALUES) + 1), 2))
SEARCHES = [(*ends, value) for ends, value in product(RANGES, [0, 5, 7, 10**9])]
QUEUE = [(2, 9), (0, 5, 1), (0, P - 1, 7), (2, 3), (1,), (0, 4, P - 2), (2, 8), (1,), (1,), (2, 6)]
MATRIX = ["0110", "1011", "0011", "1100"]
POINTS = [(3, 4), (-(10**9), 10**9), (10**9, -(10**9)), (9, 1), (5, 5), (0, -7)]


def composites():
    functions = []
    for kind, *numbers in QUEUE:
        if kind == 0:
            functions.append(numbers)
        elif kind == 1:
            del functions[0]
        else:
            (x,) = numbers
            for a, b in functions:
                x = (a * x + b) % P
            yield [x]


def pair_by(best):
    pairs = combinations(range(len(POINTS)), 2)
    pair = best(pairs, key=lambda pair: dist(POINTS[pair[0]], POINTS[pair[1]]))
    return [[2], [len(POINTS)], *POINTS, [2], [1, 1], [1, 1]], [pair, [0, 1]]


def determinant():
    terms = [all(MATRIX[i][j] == "1" for i, j in enumerate(p)) for p in permutations(range(4))]
    return sum(terms) % 2


CASES = {
    "static_range_sum": (
        [[len(VALUES), len(RANGES)], VALUES, *RANGES],
        [[sum(VALUES[left:right])] for left, right in RANGES],
    ),
    "static_range_frequency": (
        [[len(VALUES), len(SEARCHES)], VALUES, *SEARCHES],
        [[VALUES[left:right].count(value)] for left, right, value in SEARCHES],
    ),
    "longest_increasing_subsequence": ([[6], VALUES], [[3], [2, 4, 5]]),
    "queue_operate_all_composite": ([[len(QUEUE)], *QUEUE], list(composites())),
    "associative_array": (
        [[6], [1, 4], [0, 10**18, 5], [0, 4, 10**18], [1, 10**18], [0, 4, 2], [1, 4]],
        [[0], [5], [2]],
    ),
    "matrix_det_mod_2": ([[4], *([row] for row in MATRIX)], [[determinant()]]),
    "many_aplusb": ([[2], [0, 0], [10**18, 10**18]], [[0], [2 * 10**18]]),
    "closest_pair": pair_by(min),
    "furthest_pair": pair_by(max),
}
