from __future__ import annotations

from snippets.euclid.solve_linear import solve_linear


def min_cost_linear(a: int, b: int, c: int, cost_x: int, cost_y: int) -> tuple[int, int] | None:
    """Return the (x, y) with x, y >= 0 and a*x + b*y == c at the least cost_x*x + cost_y*y.
    A tie goes to the least x, then the least y. Return None if there is none.

    Range: any a, b, c; costs >= 0, or any costs if a, b > 0. Time: O(log min(|a|, |b|)).
    """
    line = solve_linear(a, b, c)
    if line is None:
        return None
    x, y, dx, dy = line
    k = 0  # the cost is linear in k, so it is least at an end of the allowed range
    if y < 0 < dy:
        k = -(y // dy)
    elif dy < 0 <= y and cost_x * dx + cost_y * dy < 0:
        k = y // -dy
    x, y = x + k * dx, y + k * dy
    return (x, y) if x >= 0 and y >= 0 else None
