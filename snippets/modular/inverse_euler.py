from snippets.modular.pow_mod import pow_mod
from snippets.primes.totient import totient


def inverse_euler(a: int, m: int = 1000000007) -> int:  # {{ M }}
    """Return inverse(a, m) as a^(totient(m) - 1), by Euler's theorem; -1 if there is none.

    Range: any a, m >= 1 in the range of totient. Time: that of factor(m).
    """
    x = pow_mod(a, totient(m) - 1, m)
    return x if a * x % m == 1 % m else -1
