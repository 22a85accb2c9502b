import sys

from snippets import inverse

MOST_BAGS = 10**9


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for _ in range(next(numbers)):
        children, size = next(numbers), next(numbers)
        bags = inverse(size, children)
        while bags >= 0 and bags * size <= children:  # some child would get nothing
            bags += children
        print(bags if 0 < bags <= MOST_BAGS else "IMPOSSIBLE")


main()
