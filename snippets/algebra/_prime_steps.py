from collections.abc import Iterator


def _prime_steps(size: int, ascending: bool) -> Iterator[tuple[int, range]]:
    """Yield each prime p below the size, with the i >= 1 whose i * p is below it too."""
    struck = bytearray(size)
    for p in range(2, size):
        if not struck[p]:
            last = (size - 1) // p
            if last >= p:
                struck[p::p] = b"\1" * last
            yield p, range(1, last + 1) if ascending else range(last, 0, -1)
