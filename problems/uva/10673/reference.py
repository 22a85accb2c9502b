import sys

from snippets import solve_linear


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for _ in range(next(numbers)):
        x, k = next(numbers), next(numbers)
        # Floor and ceiling are coprime or both x / k, so there is always a solution.
        p, q, _, _ = solve_linear(x // k, (x + k - 1) // k, x)
        print(p, q)


main()
