from snippets.primes.factor import factor


def divisors(n: int) -> list[int]:
    """Return the positive divisors of n, ascending; none if n < 1.

    Range: exact where is_prime is. Time: that of factor(n), plus sorting the result.
    """
    found = [1] if n > 0 else []
    last = block = 0
    for p in factor(n):
        if p != last:
            last, block = p, len(found)
        found += [d * p for d in found[-block:]]  # the last block has the highest power of p
    return sorted(found)
