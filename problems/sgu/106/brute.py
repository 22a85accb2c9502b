"""Clip the real line to the box with fractions, then search it for its first integer point."""

import math
import sys
from fractions import Fraction


def search(start: int, step: int, modulus: int) -> int:
    """Return the least i >= 0 with modulus dividing start + i*step, or -1. Meets in the middle."""
    size = int(modulus**0.5) + 1
    within = {j * step % modulus: j for j in reversed(range(size))}
    for block in range(0, modulus, size):
        missing = -(start + block * step) % modulus
        if missing in within:
            return block + within[missing]
    return -1


def count_roots(a: int, b: int, c: int, xs: range, ys: range) -> int:
    if a == b == 0:
        return 0 if c else len(xs) * len(ys)
    if a == 0:
        return len(xs) if c % b == 0 and -c // b in ys else 0
    if b == 0:
        return len(ys) if c % a == 0 and -c // a in xs else 0
    left, right = sorted(Fraction(-c - b * y, a) for y in (ys[0], ys[-1]))
    low, high = max(xs[0], math.ceil(left)), min(xs[-1], math.floor(right))
    skipped = search(a * low + c, a, abs(b))
    return 0 if skipped < 0 else len(range(low + skipped, high + 1, abs(b) // math.gcd(a, b)))


a, b, c, x1, x2, y1, y2 = map(int, sys.stdin.read().split())
print(count_roots(a, b, c, range(x1, x2 + 1), range(y1, y2 + 1)))
