from snippets.modular.pow_mod import pow_mod


def inverse_fermat(a: int, m: int = 1000000007) -> int:  # {{ M }}
    """Return inverse(a, m) as a^(m - 2), by Fermat's little theorem; -1 if m divides a.

    Range: any a, prime m. Time: O(log m).
    """
    return pow_mod(a, m - 2, m) if a % m else -1
