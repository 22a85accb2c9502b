import sys

from snippets import crt


def main() -> None:
    numbers = map(int, sys.stdin.read().split())
    for case, (p, e, i, d) in enumerate(zip(numbers, numbers, numbers, numbers), 1):
        if d < 0:
            break
        days, period = crt([p - d, e - d, i - d], [23, 28, 33])
        print("Case %d: the next triple peak occurs in %d days." % (case, days or period))


main()
