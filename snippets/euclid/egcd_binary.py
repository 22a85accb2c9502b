def egcd_binary(a: int, b: int) -> tuple[int, int, int]:
    """Return egcd(a, b), by shifts and subtractions; only the last step divides.

    Range: any integers. Time: O(log max(|a|, |b|)).
    """
    if b == 0:
        return abs(a), -1 if a < 0 else 1, 0
    twos = ((a | b) & -(a | b)).bit_length() - 1
    a, b = a >> twos, b >> twos
    if b % 2 == 0:
        g, y, x = egcd_binary(b, a)
        return g << twos, x, y
    m = abs(b)
    r, g, s, x = abs(a), m, -1 if a < 0 else 1, 0
    while r:  # invariant: a*s == r and a*x == g (mod m), and g is odd
        while r % 2 == 0:
            r, s = r >> 1, (s + m if s % 2 else s) >> 1
        if r < g:
            r, g, s, x = g, r, x, s
        r, s = r - g, s - x
    m //= g
    x = (x + m // 2) % m - m // 2  # of all x + k*m, the nearest to 0
    return g << twos, x, (g - a * x) // b
