"""Search x = 0, 1, 2, ... for one that makes y whole."""


def search(start: int, step: int, modulus: int) -> int:
    """Return the least i >= 0 with modulus dividing start + i*step, or -1. Meets in the middle."""
    size = int(modulus**0.5) + 1
    within = {j * step % modulus: j for j in reversed(range(size))}
    for block in range(0, modulus, size):
        missing = -(start + block * step) % modulus
        if missing in within:
            return block + within[missing]
    return -1


a, b, c = map(int, input().split())
if b == 0:
    print(-1 if c % a else f"{-c // a} 0")
else:
    x = search(c, a, abs(b))
    print(-1 if x < 0 else f"{x} {-(a * x + c) // b}")
