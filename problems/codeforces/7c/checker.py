"""Accept any point on the line. The input alone says whether one exists."""

from math import gcd

from bezout.checker import Tokens, check, require

BOUND = 5 * 10**18


def verify(given: Tokens, output: Tokens, answer: Tokens) -> None:
    a, b, c = given.integer(), given.integer(), given.integer()
    x = output.integer(-BOUND, BOUND)
    if x == -1 and output.peek() is None:
        require(c % gcd(a, b), "-1, but the line has an integer point")
    else:
        y = output.integer(-BOUND, BOUND)
        require(a * x + b * y + c == 0, f"({x}, {y}) is not on the line")


check(verify)
