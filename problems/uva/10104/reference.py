import sys

from snippets import egcd


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    lines = []
    for a, b in zip(numbers, numbers):
        d, x, y = egcd(a, b)
        lines.append("%d %d %d\n" % (x, y, d))
    sys.stdout.write("".join(lines))


main()
