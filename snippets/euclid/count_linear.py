from snippets.euclid.solve_linear import solve_linear


def count_linear(a: int, b: int, c: int, x1: int, x2: int, y1: int, y2: int) -> int:
    """Return how many solutions of a*x + b*y == c have x1 <= x <= x2 and y1 <= y <= y2.

    Range: any integers. Time: O(log min(|a|, |b|)).
    """
    line = solve_linear(a, b, c)
    if line is None or x1 > x2 or y1 > y2:
        return 0
    x, y, dx, dy = line
    if a == 0 or b == 0:  # an unknown is free if its coefficient is 0, and else fixed
        return (x1 <= x <= x2 if a else x2 - x1 + 1) * (y1 <= y <= y2 if b else y2 - y1 + 1)
    if dy < 0:
        y, dy, y1, y2 = -y, -dy, -y2, -y1
    back = min((x - x1) // dx, (y - y1) // dy)  # the box holds steps -back to ahead of the line
    ahead = min((x2 - x) // dx, (y2 - y) // dy)
    return max(back + ahead + 1, 0)
