# {% if not target.cpython %}
import sys

try:  # PyPy's a*b % n on machine words, which builds no big integer
    from __pypy__.intop import int_mulmod as _mul  # type: ignore[import-not-found]
except ImportError:
    _mul = None
# {% endif %}


def _miller_rabin(n: int, bases: tuple[int, ...]) -> bool:
    twos = ((n - 1) & (1 - n)).bit_length() - 1
    for a in bases:
        x, left = pow(a, n >> twos, n), twos
        if x > 1:  # 0 comes from a base that n divides, which tells nothing
            while x != n - 1:
                left -= 1
                if not left:
                    return False
                x = pow(x, 2, n)
    return True


def _jacobi(a: int, n: int) -> int:
    sign = 1
    while a:
        if a & 1:
            a, n, sign = n % a, a, -sign if a & n & 2 else sign
        else:
            a, sign = a >> 1, -sign if (n + 2) & 4 else sign
    return sign if n == 1 else 0


def _lucas_terms(k: int, p: int, n: int) -> tuple[int, int]:
    v, w = 2, p  # V(i) and V(i + 1) mod n, for i the bits of k read so far
    # {% if not target.cpython %}
    if _mul and n < sys.maxsize:
        for i in range(k.bit_length() - 1, -1, -1):
            bit = k >> i & 1
            u = v + bit * (w - v)
            even, odd = _mul(u, u, n) - 2, _mul(v, w, n) - p
            v, w = even + bit * (odd - even), odd + bit * (even - odd)
        return v % n, w % n
    # {% endif %}
    for digit in bin(k)[2:]:
        if digit == "1":
            v, w = (v * w - p) % n, (w * w - 2) % n
        else:
            v, w = (v * v - 2) % n, (v * w - p) % n
    return v, w


def _extra_strong_lucas(n: int) -> bool:
    p, symbol = 2, 1
    while symbol == 1:
        p += 1
        symbol = _jacobi(p * p - 4, n)
    if symbol == 0:
        return False
    twos = ((n + 1) & ~n).bit_length() - 1
    v, w = _lucas_terms((n + 1) >> twos, p, n)
    if v == 2 or v == n - 2:
        return (p * v - 2 * w) % n == 0
    for _ in range(twos - 1):
        if v == 0:
            return True
        v = (pow(v, 2, n) - 2) % n
    return False


def is_prime(n: int) -> bool:
    """Return whether n is prime.

    Range: exact for n < 2^64; above, no number is known to fool it (Baillie-PSW).
    Time: O(log n).
    """
    if n < 2 or not (n % 2 and n % 3 and n % 5 and n % 7):
        return n in (2, 3, 5, 7)
    if n < 1050535501:  # each bound is the least composite that passes its bases
        return n < 121 or _miller_rabin(n, (336781006125, 9639812373923155))
    if n < 4759123141:
        return _miller_rabin(n, (2, 7, 61))
    return _miller_rabin(n, (2,)) and _extra_strong_lucas(n)
