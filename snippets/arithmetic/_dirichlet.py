import math
from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients


def _dirichlet_table(n: int, sums: Iterable[int], m: int) -> list[int]:
    """Return 0 and then the sums, modulo m. The sum up to v <= sqrt(n) is then at v, and that up to
    n // z is at -z."""
    table, root = [0, *_coefficients(sums, m)], int(math.sqrt(n))
    if len(table) != root + n // (root + 1) + 1:
        raise ValueError("there must be one sum for each of floor_quotients(n)")
    return table


def _dirichlet_product(n: int, f: list[int], g: list[int], m: int) -> list[int]:
    """The sum up to n // z takes f(x) g(y) for each x*y*z <= n. Only the two smallest of the three
    numbers are tried, as a <= b: the greatest then runs up to n // (a*b)."""
    size, a = len(f), 1
    large = size - int(math.sqrt(n))
    steps, sums = [0] * (size + 1), [0] * size  # a step adds to all later sums
    while a * a * a <= n:
        fa, ga, rest, total = f[a] - f[a - 1], g[a] - g[a - 1], n // a, 0
        for b in range(a, int(math.sqrt(rest)) + 1):
            fb, gb = f[b] - f[b - 1], g[b] - g[b - 1]
            i = size - a * b if a * b < large else rest // b
            f_above, g_above = f[i] - f[b], g[i] - g[b]
            pairs = (fa * gb + fb * ga if a < b else fa * ga) % m  # z is the greatest
            steps[size - i] += pairs
            steps[size - b + 1] -= pairs
            sums[size - b] += (fa * g_above + ga * f_above) % m  # z is b
            if a < b:
                total += (fb * (g_above + gb) + gb * f_above) % m  # z is a
        sums[size - a] += total
        a += 1
    for i in range(1, size):
        steps[i] = (steps[i] + steps[i - 1]) % m
        sums[i] = (sums[i] + steps[i]) % m
    return sums
