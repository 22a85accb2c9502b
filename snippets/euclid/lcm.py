from snippets.euclid.gcd import gcd


def lcm(a: int, b: int) -> int:
    """Return the least common multiple, never negative; 0 if a or b is 0.

    Range: any integers. Time: O(log min(|a|, |b|)).
    """
    return abs(a // gcd(a, b) * b) if a else 0
