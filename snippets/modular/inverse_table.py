from snippets.modular.inverse import inverse


def inverse_table(n: int, m: int = 1000000007) -> list[int]:  # {{ M }}
    """Return the list of inverse(i, m) for 0 <= i <= n; -1 stands where there is none.

    Range: n >= 0, m >= 1. Time: O(n) for a prime m > n, else O(n log m).
    """
    table = [inverse(0, m)] * (n + 1)
    for i in range(1, n + 1):
        x = table[m % i]  # m == (m // i)*i + m % i, so 1/i == -(m // i) / (m % i)
        table[i] = inverse(i, m) if x < 0 else (m - m // i) * x % m
    return table
