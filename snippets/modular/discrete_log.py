import math


def discrete_log(a: int, b: int, m: int = 1000000007) -> int:  # {{ M }}
    """Return the least x >= 0 with a^x == b (mod m), or -1 if there is none; 0^0 is 1.

    Range: any a and b, m >= 1, coprime or not; memory for sqrt(m) entries. Time: O(sqrt m).
    """
    a, b, power, x = a % m, b % m, 1 % m, 0
    while power != b and x < m.bit_length():
        power, x = power * a % m, x + 1
    if power == b:
        return x
    g = math.gcd(power, m)  # divides every later power too, and leaves m // g coprime to a
    if b % g:
        return -1
    m //= g
    b, steps = b % m, int(m**0.5) + 1
    baby = {}
    for j in range(steps):
        baby[b] = j
        b = b * a % m
    giant = pow(a, steps, m)
    for _ in range(steps):
        power, x = power * giant % m, x + steps
        if power in baby:  # a^x == b * a^j
            return x - baby[power]
    return -1
