def _subset_sums(a: list[int], sign: int) -> None:
    """Add sign * a[s] to a[s + bit], for each bit and each s without it; len(a) is 2^k."""
    n, h = len(a), 1
    while 4 * h <= n:  # two bits in one pass
        for t in range(n // 4):
            s = t + 3 * (t & -h)
            w, y = a[s], a[s + 2 * h]
            x = a[s + h] + sign * w
            a[s + h], a[s + 2 * h] = x, y + sign * w
            a[s + 3 * h] += sign * (x + y)
        h *= 4
    for s in range(n - h):
        a[s + h] += sign * a[s]
