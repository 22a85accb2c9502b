"""Search the first N moves."""

import sys


def search(start: int, step: int, modulus: int) -> int:
    """Return the least i >= 0 with modulus dividing start + i*step, or -1. Meets in the middle."""
    size = int(modulus**0.5) + 1
    within = {j * step % modulus: j for j in reversed(range(size))}
    for block in range(0, modulus, size):
        missing = -(start + block * step) % modulus
        if missing in within:
            return block + within[missing]
    return -1


numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    n, s, k = (next(numbers) for _ in range(3))
    print(search(s, k, n))
