import math

from snippets.algebra._reciprocals import _reciprocals


def _sums_of_powers(n: int, k: int, m: int) -> list[int]:
    """Return 0 and then the sums of i^k up to each quotient of n, modulo m. The sum up to
    v <= sqrt(n) is then at v, and that up to n // z is at -z."""
    stirling = [1]  # i^k is the sum of stirling[j] * i(i-1)...(i-j+1)
    for _ in range(k):
        stirling = [(j * a + b) % m for j, (a, b) in enumerate(zip([*stirling, 0], [0, *stirling]))]
    stirling = [a * b % m for a, b in zip(stirling, _reciprocals(k + 2, m)[1:])]
    root = int(math.sqrt(n))
    sums = [0] * (root + n // (root + 1) + 1)
    for i in range(1, len(sums)):
        v = (i if i <= root else n // (len(sums) - i)) % m
        total, j = 0, k
        while j > 0:
            total, j = (total + stirling[j]) * (v + 1 - j) % m, j - 1
        sums[i] = total * (v + 1) % m if k else v
    return sums
