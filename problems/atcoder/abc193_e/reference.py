import sys

from snippets import crt


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for _ in range(next(numbers)):
        x, y, p, q = (next(numbers) for _ in range(4))
        # An overlap begins as the train arrives or as the passenger wakes: Y + Q pairs, not Y * Q.
        phases = [[x, p + i] for i in range(q)] + [[x + i, p] for i in range(y)]
        times = (crt(phase, [2 * (x + y), p + q])[0] for phase in phases)
        print(min((time for time in times if time >= 0), default="infinity"))


main()
