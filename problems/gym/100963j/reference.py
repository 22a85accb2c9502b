import sys

from snippets import crt


def happens(time: int, start: int, step: int) -> bool:
    return time >= start and (time - start) % step == 0 if step else time == start


def first_meeting(n: int, m: int, a: int, k: int) -> int:
    """Return the first common time, or -1."""
    earliest = max(n, k + a)
    if m == 0 or a == 0:  # an event's only time is its first, so no later one can do
        return earliest if happens(earliest, n, m) and happens(earliest, k + a, a) else -1
    wait, _ = crt([n - earliest, k - earliest], [m, a])
    return -1 if wait < 0 else earliest + int(wait)


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for n, m, a, k in zip(numbers, numbers, numbers, numbers):
        if n == m == a == k == 0:
            break
        time = first_meeting(n, m, a, k)
        print("Impossible" if time < 0 else time)


main()
