import sys

from snippets import inverse


def evaluate(x: int, operator: str, y: int, n: int) -> int:
    if operator == "+":
        return (x + y) % n
    if operator == "-":
        return (x - y) % n
    if operator == "/":
        y = inverse(y, n)
    return -1 if y < 0 else x * y % n


def main() -> None:
    words = iter(sys.stdin.read().split())
    for word in words:
        n, operations = int(word), int(next(words))
        for _ in range(operations):
            print(evaluate(int(next(words)), next(words), int(next(words)), n))


main()
