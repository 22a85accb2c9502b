def sqrt_mod(a: int, p: int = 1000000007) -> int:  # {{ M }}
    """Return the least x >= 0 with x*x == a (mod p), or -1 if there is none.

    Range: any a, prime p. Time: O(log^2 p), by Tonelli and Shanks.
    """
    a %= p
    if a < 2:
        return a
    if pow(a, p // 2, p) != 1:
        return -1
    twos = ((p - 1) & (1 - p)).bit_length() - 1
    odd, z = p >> twos, 2
    while pow(z, p // 2, p) == 1:
        z += 1
    x, error, z = pow(a, odd // 2 + 1, p), pow(a, odd, p), pow(z, odd, p)
    while error != 1:  # invariant: x*x == a*error; z has order 2^twos, and error a lower one
        twos -= 1
        if pow(error, 1 << (twos - 1), p) != 1:
            x, error = x * z % p, error * z % p * z % p
        z = z * z % p
    return min(x, p - x)
