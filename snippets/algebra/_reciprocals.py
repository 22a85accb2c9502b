def _reciprocals(size: int, m: int) -> list[int]:
    """Return the list of 1/i modulo m, for 1 <= i < size."""
    table = [1 % m] * size
    for i in range(2, size):
        if m % i == 0:
            raise ValueError("the modulus is too small, or is not a prime")
        table[i] = (m - m // i) * table[m % i] % m
    return table
