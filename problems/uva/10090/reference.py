import sys

from snippets import min_cost_linear


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for n in numbers:
        if n == 0:
            break
        c1, n1, c2, n2 = (next(numbers) for _ in range(4))
        boxes = min_cost_linear(n1, n2, n, c1, c2)
        print("failed" if boxes is None else "%d %d" % boxes)


main()
