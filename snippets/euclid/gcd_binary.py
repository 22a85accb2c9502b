def gcd_binary(a: int, b: int) -> int:
    """Return gcd(a, b) by Stein's algorithm: shifts and subtractions, no division.

    Range: any integers. Time: O(log max(|a|, |b|)).
    """
    a, b = abs(a), abs(b)
    if a == 0 or b == 0:
        return a + b
    twos = (a | b) & -(a | b)  # the greatest power of 2 that divides both
    a >>= (a & -a).bit_length() - 1
    while b:  # invariant: a is odd, so halving b keeps the gcd
        b >>= (b & -b).bit_length() - 1
        a, b = (a, b - a) if a < b else (b, a - b)
    return a * twos
