"""Accept any number of bags that works. The input alone says whether one exists."""

from math import gcd

from bezout.checker import Tokens, check, require

MOST_BAGS = 10**9


def verify(given: Tokens, output: Tokens, answer: Tokens) -> None:
    for query in range(1, given.integer() + 1):
        children, size = given.integer(), given.integer()
        if output.peek() == "IMPOSSIBLE":
            output.token()
            # Bags of one candy take K + 1; any other size coprime to K takes at most K.
            possible = gcd(children, size) == 1 and (size > 1 or children < MOST_BAGS)
            require(not possible, f"query {query}: IMPOSSIBLE, but some number of bags works")
        else:
            bags = output.integer(1, MOST_BAGS)
            each, over = divmod(bags * size - 1, children)
            require(over == 0, f"query {query}: {bags} bags do not leave exactly one candy")
            require(each >= 1, f"query {query}: {bags} bags give the children nothing")


check(verify)
