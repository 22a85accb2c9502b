def pow_mod(a: int, e: int, m: int = 1000000007) -> int:  # {{ M }}
    """Return a to the power e mod m, in [0, m), by binary exponentiation; 0 to the power 0 is 1.

    Range: any a, e >= 0, m >= 1. Time: O(log e).
    """
    return pow(a, e, m)  # the built-in squares and multiplies, faster than a loop can
