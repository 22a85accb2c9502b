import math


def solve_congruence(a: int, b: int, m: int) -> tuple[int, int]:
    """Return (x, step): the solutions of a*x == b (mod m) are x + k*step, with x in [0, step).
    Return (-1, 0) if there is none.

    Range: any a and b, m >= 1. Time: O(log m).
    """
    # {% if target.cpython and target.python >= (3, 8) %}
    g = math.gcd(a, m)
    x = pow(a // g, -1, m // g)
    # {% else %}
    g, r, x, x1 = m, a % m, 0, 1
    while r:  # invariant: a*x == g and a*x1 == r (mod m)
        x, x1 = x1, x - g // r * x1
        g, r = r, g % r
    # {% endif %}
    if b % g:
        return -1, 0
    step = m // g
    return b // g * x % step, step
