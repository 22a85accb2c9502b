from math import perm

from snippets import inverse

MODULUS = 1000000007
CHUNK = 48  # factors that perm multiplies at once, faster than a Python loop would


def falling(top: int, count: int) -> int:
    """Return top * (top - 1) * ..., with `count` factors, modulo MODULUS."""
    product = 1
    for done in range(0, count, CHUNK):
        product = product * perm(top - done, min(CHUNK, count - done)) % MODULUS
    return product


n, k = map(int, input().split())
k = min(k, n - k)
print(falling(n, k) * inverse(falling(k, k), MODULUS) % MODULUS)
