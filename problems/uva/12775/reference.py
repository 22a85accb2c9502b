import sys

from snippets import egcd, floor_sum, solve_congruence


def count_ways(a: int, b: int, c: int, p: int) -> int:
    g, u, v = egcd(a, b)
    z, step = solve_congruence(c, p, g)  # g must divide what z leaves of p
    if z < 0 or c * z > p:
        return 0
    # In units of g, the n usable values of z leave rest, rest - drop, rest - 2*drop, ...
    rest, drop = (p - c * z) // g, c * step // g
    n = rest // drop + 1
    # Each such r is paid by x = r*u + k*b/g and y = r*v - k*a/g, which are both
    # non-negative for floor(r*u / (b/g)) + floor(r*v / (a/g)) + 1 values of k.
    return int(
        floor_sum(n, b // g, -drop * u, rest * u) + floor_sum(n, a // g, -drop * v, rest * v) + n
    )


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for case in range(1, next(numbers) + 1):
        a, b, c, p = (next(numbers) for _ in range(4))
        print("Case %d: %d" % (case, count_ways(a, b, c, p)))


main()
