from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.algebra._inverts import _inverts
from snippets.euclid._integer import _integer


def xor_transform(a: Iterable[int], invert: bool = False, m: int = 0) -> list[int]:
    """Return for each s the sum of all a[t], negated where s & t has an odd number of bits.
    Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
    A product of two transforms, term by term, is the transform of the convolution by xor.

    Range: any integers; the length is a power of two; to invert, m is odd, or it is 0 and
    the result is whole. Time: O(n log n).
    """
    m = _integer(m)
    b = _coefficients(a, m)
    n, h = len(b), 1
    if n & (n - 1):
        raise ValueError("the length must be a power of two")
    while 4 * h <= n:  # two bits in one pass
        for t in range(n // 4):
            s = t + 3 * (t & -h)
            w, x, y, z = b[s], b[s + h], b[s + 2 * h], b[s + 3 * h]
            w, x, y, z = w + x, w - x, y + z, y - z
            b[s], b[s + h], b[s + 2 * h], b[s + 3 * h] = w + y, x + z, w - y, x - z
        h *= 4
    for s in range(n - h):
        b[s], b[s + h] = b[s] + b[s + h], b[s] - b[s + h]
    if _inverts(invert):  # the transform is its own inverse, but for a factor n
        bits = (n - 1).bit_length()
        if m % 2:
            scale = pow(m // 2 + 1, bits, m)
            return [x % m * scale % m for x in b]
        if m:
            raise ValueError("to invert, the modulus must be odd")
        for s in range(n):
            if b[s] & (n - 1):
                raise ValueError("this is not the transform of whole numbers")
            b[s] >>= bits
    return [x % m for x in b] if m else b
