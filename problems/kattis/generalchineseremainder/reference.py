import sys

from snippets import crt


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for _ in range(next(numbers)):
        a, n, b, m = (next(numbers) for _ in range(4))
        x, period = crt([a, b], [n, m])
        print("no solution" if x < 0 else f"{x} {period}")


main()
