"""Go through the stops at B in blocks, skipping each block that the passenger sleeps through."""

import sys
from bisect import bisect_left


def first_chance(x: int, y: int, p: int, q: int) -> int:
    trip, nap = 2 * (x + y), p + q
    size = int(nap**0.5) + 1
    offsets = sorted(stop * trip % nap for stop in range(size))
    for block in range(0, nap, size):
        arrival = x + block * trip
        # A stop is of use if its offset is one of the y + q - 1 from `low` on, modulo nap.
        low = (p - y + 1 - arrival) % nap
        if (offsets[bisect_left(offsets, low) % size] - low) % nap < y + q - 1:
            stop = next(stop for stop in range(size) if (stop * trip - low) % nap < y + q - 1)
            arrival += stop * trip
            return next(time for time in range(arrival, arrival + y) if time % nap >= p)
    return -1


numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    time = first_chance(*(next(numbers) for _ in range(4)))
    print("infinity" if time < 0 else time)
