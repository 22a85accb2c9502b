from collections.abc import Iterable

from snippets.algebra._coefficients import _coefficients
from snippets.euclid._integer import _integer
from snippets.modular.inverse import inverse


def interpolate_at(y: Iterable[int], x: int, p: int = 1000000007) -> int:  # {{ M }}
    """Return f(x) modulo p, for the polynomial f of degree below len(y) with f(i) == y[i].

    Range: any integers; a prime p >= len(y), or it raises. Time: O(n + log p).
    """
    p = _integer(p)
    y, x = _coefficients(y, p), _integer(x) % p
    total, weight, scale = 0, 1, 1
    for i, value in enumerate(y):  # Lagrange's sum, over one common denominator
        if i:
            weight = weight * (x - i + 1) % p * (i - len(y)) % p
            scale = scale * -i % p * i % p
        total = (total * (x - i) % p * i + value * weight) % p
    scale = inverse(scale, p)
    if scale < 0:
        raise ValueError("the modulus is too small, or is not a prime")
    return total * scale % p
