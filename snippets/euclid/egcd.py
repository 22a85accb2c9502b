def egcd(a: int, b: int) -> tuple[int, int, int]:
    """Return (g, x, y) with a*x + b*y == g == gcd(a, b) >= 0.
    For a, b > 0 the pair has the least |x| + |y|, then x <= y; egcd(0, 0) == (0, 1, 0).

    Range: any integers. Time: O(log min(|a|, |b|)).
    """
    r0, r1, x0, x1, y0, y1 = abs(a), abs(b), 1, 0, 0, 1
    while r1:  # invariant: |a|*x0 + |b|*y0 == r0 and |a|*x1 + |b|*y1 == r1
        q = r0 // r1
        r0, r1 = r1, r0 - q * r1
        x0, x1 = x1, x0 - q * x1
        y0, y1 = y1, y0 - q * y1
    return r0, -x0 if a < 0 else x0, -y0 if b < 0 else y0
