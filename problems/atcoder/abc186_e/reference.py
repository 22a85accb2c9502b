import sys

from snippets import solve_congruence


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for _ in range(next(numbers)):
        n, s, k = (next(numbers) for _ in range(3))
        moves, _ = solve_congruence(k, -s, n)
        print(moves)


main()
