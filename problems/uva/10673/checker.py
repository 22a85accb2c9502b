"""Accept any 64-bit pair that satisfies the equation."""

from bezout.checker import Tokens, check, require

LOW, HIGH = -(2**63), 2**63 - 1


def verify(given: Tokens, output: Tokens, answer: Tokens) -> None:
    for query in range(1, given.integer() + 1):
        x, k = given.integer(), given.integer()
        p, q = output.integer(LOW, HIGH), output.integer(LOW, HIGH)
        total = p * (x // k) + q * ((x + k - 1) // k)
        require(total == x, "query %d: p = %d and q = %d give %d, not %d" % (query, p, q, total, x))


check(verify)
