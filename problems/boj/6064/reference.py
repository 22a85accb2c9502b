import sys

from snippets import crt


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for _ in range(next(numbers)):
        m, n, x, y = (next(numbers) for _ in range(4))
        # Counted from 0, the last year is lcm - 1 and needs no case of its own.
        elapsed, _ = crt([x - 1, y - 1], [m, n])
        print(-1 if elapsed < 0 else elapsed + 1)


main()
