"""Cases for polygons, pairs of points, lines and circles, judged by definitions in exact fractions.

A list of points travels as x0, y0, x1, y1, ..., and a real result in millionths.
"""

from fractions import Fraction
from itertools import combinations, product
from math import dist, isqrt

from tests.snippets.harness import Routine, answered
from tests.snippets.test_geometry import (
    FAR,
    GRID,
    cross,
    crowded,
    flat,
    in_corners,
    meet,
    nearly_in_line,
    on_segment,
)
from tests.snippets.vectors import LIMIT, drawn, positive

PYTHON_POINTS = "zip(a0[::2], a0[1::2])"
CPP_POINTS = """[&] {
    std::vector<std::pair<long long, long long>> points;
    for (std::size_t i = 0; i < a0.size(); i += 2) points.emplace_back(a0[i], a0[i + 1]);
    return points;
}()"""


def sides(polygon):
    return list(zip(polygon, polygon[1:] + polygon[:1], strict=True))


def squared(a, b):
    return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2


def dot(o, a, b):
    return (a[0] - o[0]) * (b[0] - o[0]) + (a[1] - o[1]) * (b[1] - o[1])


def place(polygon, p):
    """Count the sides that meet a ray which is too steep to pass through another lattice point."""
    if any(on_segment(p, a, b) for a, b in sides(polygon)):
        return 1
    reach = 4 * max(map(abs, flat([p, *polygon]))) + 1
    return sum(meet(a, b, p, (p[0] + 1, p[1] + reach)) for a, b in sides(polygon)) % 2 * 2


def on_polygons():
    polygons = [[], *drawn(lambda rng: crowded(rng, positive(rng, 3)), 40)]
    far = [[(x + FAR - 5, y - FAR + 5) for x, y in polygon] for polygon in polygons]
    threes = [
        *product(GRID[:5], repeat=3),
        *drawn(lambda rng: nearly_in_line(rng, 3), 100),
        [(-(10**9), -(10**9)), (10**9, -(10**9)), (-(10**9), 10**9)],
    ]
    asked = [(polygon, p) for polygon in polygons[:12] for p in product(range(-3, 4), repeat=2)]
    asked += [
        ([(0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)], p)
        for p in product(range(-1, 4), repeat=2)
    ]
    for draw in (nearly_in_line, in_corners):
        asked += [(five[1:], five[0]) for five in drawn(lambda rng, d=draw: d(rng, 5), 60)]
    return [
        Routine(
            "cross_product",
            [(three, cross(*three)) for three in threes if abs(cross(*three)) <= LIMIT],
        ),
        Routine(
            "twice_area",
            [
                ((flat(polygon),), sum((a[0] - b[0]) * (a[1] + b[1]) for a, b in sides(polygon)))
                for polygon in polygons + far
            ],
            python=f"twice_area({PYTHON_POINTS})",
            cpp=f"twice_area({CPP_POINTS})",
        ),
        Routine(
            "point_in_polygon",
            [((flat(polygon), p), place(polygon, p)) for polygon, p in asked],
            python=f"point_in_polygon(a1, {PYTHON_POINTS})",
            cpp=f"point_in_polygon(a1, {CPP_POINTS})",
        ),
    ]


def scattered(rng):
    """Draw points in a box of any shape, from a line to a square."""
    width, height = positive(rng, 30), positive(rng, 30)
    count = positive(rng, 6)
    return [(rng.randrange(-width, width), rng.randrange(-height, height)) for _ in range(count)]


def pair_routine(name, best, sets):
    def judge_of(points):
        if len(points) < 2:
            return [-1, -1, -1]
        wanted = best(squared(a, b) for a, b in combinations(points, 2))
        return lambda r: 0 <= r[1] < r[2] and r[0] == squared(points[r[1]], points[r[2]]) == wanted

    return Routine(
        name,
        [((flat(points),), judge_of(points)) for points in sets],
        fields="squared_distance i j",
        python=f"{name}({PYTHON_POINTS})",
        cpp=f"{name}({CPP_POINTS})",
    )


def on_pairs():
    sets = [[p for i, p in enumerate(GRID) if mask >> i & 1] for mask in range(0, 512, 3)]
    sets += [[(3, 4)] * 3, [(-(10**9), -(10**9)), (10**9, 10**9)], *drawn(scattered, 150)]
    sets += drawn(lambda rng: crowded(rng, positive(rng, 4)), 100)
    sets += [[(x + FAR - 1, y) for x, y in points] for points in sets[:20]]
    apart = [[(FAR, FAR), (-FAR, -FAR), (0, 0), (FAR, -FAR), (3 - FAR, 4 - FAR)]]
    return [
        pair_routine("closest_pair", min, sets + apart),
        pair_routine("furthest_pair", max, sets),
    ]


def real_routine(name, shape, cases):
    """`shape` says what the routine returns: a "point" or none, a "foot", or a "list" of points."""
    call = f"{name}({', '.join(f'a{i}' for i in range(len(cases[0][0])))})"
    python = call if shape == "list" else f"filter(None, [{call}])"
    points = call if shape == "list" else f"{{{call}}}"
    condition = "p.ok" if shape == "point" else "true"
    return Routine(
        name,
        cases,
        python=f"[round(c * 1e6) for p in {python} for c in p]",
        cpp=f"""[&] {{
            std::vector<long long> out;
            for (auto p : {points}) if ({condition})
                out.push_back(std::llround(p.x * 1e6)), out.push_back(std::llround(p.y * 1e6));
            return out;
        }}()""",
    )


def points_where(count, holds, in_order=None):
    """Accept so many points, if each passes `holds`, and two of them also `in_order`."""

    def accepts(result):
        points = [(x / 1e6, y / 1e6) for x, y in zip(result[::2], result[1::2], strict=True)]
        return len(points) == count and all(map(holds, points)) and (count < 2 or in_order(*points))

    return accepts


def close(a, b):
    return abs(a - b) < 1e-5


def on_line(p, a, b):
    return close(cross(a, b, p) / dist(a, b), 0)


def foot(p, a, b, clamp=False):
    t = Fraction(dot(a, b, p), squared(a, b) or 1)
    if clamp:
        t = min(max(t, 0), 1)
    return [a[i] + t * (b[i] - a[i]) for i in (0, 1)]


def count_by(room):
    return 1 + (room > 0) - (room < 0)


def lines_meet(a, b, c, d):
    count = int(cross(a, b, c) != cross(a, b, d))
    return points_where(count, lambda p: on_line(p, a, b) and on_line(p, c, d))


def is_center(a, b, c):
    count = int(cross(a, b, c) != 0)
    return points_where(count, lambda p: all(close(dist(p, a), dist(p, q)) for q in (b, c)))


def circle_meets_line(center, r, a, b):
    return points_where(
        count_by(r * r - squared(center, foot(center, a, b))),
        lambda p: close(dist(p, center), r) and on_line(p, a, b),
        lambda p, q: dot(a, b, p) < dot(a, b, q),
    )


def circles_meet(a, r, b, s):
    count = min(count_by((r + s) ** 2 - squared(a, b)), count_by(squared(a, b) - (r - s) ** 2))
    return points_where(
        count if a != b else 0,
        lambda p: close(dist(p, a), r) and close(dist(p, b), s),
        lambda p, q: cross(a, b, p) < 0 < cross(a, b, q),
    )


def touches(p, center, r):
    return points_where(
        count_by(squared(p, center) - r * r) if r else 1,
        lambda q: (
            close(dist(q, center), r) and close(dot(q, center, p) / (dist(p, center) or 1), 0)
        ),
        lambda q, other: cross(center, p, q) < 0 < cross(center, p, other),
    )


def is_distance(p, a, b):
    millionths = isqrt(int(squared(p, foot(p, a, b, clamp=True)) * 10**12))
    return lambda found: abs(found - millionths) <= 1


def on_reals():
    threes = [*product(GRID[:6], repeat=3), *drawn(lambda rng: crowded(rng, 3), 150)]
    fours = drawn(lambda rng: [*rng.sample(GRID, 2), *rng.sample(GRID, 2)], 150)
    fours += [four for four in drawn(lambda rng: crowded(rng, 4), 150) if len(set(four)) == 4]
    # Products of these round, so that only an exact test tells parallel from all but parallel.
    big = 2**40 + 1
    barely = [((0, 0), (big, big + 1), (0, 0), (big + 1 + k, big + 2 + k)) for k in (-1, 0)]
    k = 10**8 + 7  # the line touches the circle of radius 5k at (3k, 4k)
    grazing = [((0, 0), 5 * k + more, (7 * k, k), (-k, 7 * k)) for more in (-1, 0, 1)]
    circles = [(a, r, b, c) for a, b, c in threes[::3] for r in (0, 1, 2, 5)]
    return [
        real_routine("line_intersection", "point", answered(lines_meet, fours + barely)),
        real_routine("circumcenter", "point", answered(is_center, threes)),
        real_routine(
            "line_projection",
            "foot",
            answered(
                lambda *three: points_where(1, lambda q: close(dist(q, foot(*three)), 0)), threes
            ),
        ),
        Routine(
            "segment_distance",
            answered(is_distance, threes),
            python="round(1e6 * segment_distance(a0, a1, a2))",
            cpp="std::llround(1e6 * segment_distance(a0, a1, a2))",
        ),
        real_routine(
            "circle_line_intersection",
            "list",
            answered(circle_meets_line, [case for case in circles if case[2] != case[3]] + grazing),
        ),
        real_routine(
            "circle_intersection",
            "list",
            answered(circles_meet, [(a, r, b, abs(c[0])) for a, r, b, c in circles]),
        ),
        real_routine(
            "tangent_points", "list", answered(touches, [(a, b, r) for a, r, b, _ in circles])
        ),
    ]


def routines():
    return [*on_polygons(), *on_pairs(), *on_reals()]
