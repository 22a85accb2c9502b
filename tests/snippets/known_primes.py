"""Primes for the tests, found by other methods than the kit's."""

from tests.snippets.vectors import positive

FIRST_PRIMES = (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41)


def passes_strong_test(n, base):
    twos = next(s for s in range(n.bit_length()) if (n - 1) >> s & 1)
    x = pow(base, (n - 1) >> twos, n)
    return x == 1 or any(pow(x, 1 << s, n) == n - 1 for s in range(twos))


def prime(n):
    """Decide by the first 13 primes as bases, which is exact below 3 * 10^24."""
    if n < 2 or any(n % p == 0 for p in FIRST_PRIMES):
        return n in FIRST_PRIMES
    return all(passes_strong_test(n, base) for base in FIRST_PRIMES)


def prime_up_to(n, step=1):
    """Return the largest prime among n, n - step, n - 2*step and so on."""
    return next(p for p in range(n, 1, -step) if prime(p))


def random_prime(rng, bits=63):
    return prime_up_to(max(2, positive(rng, bits)))


def random_factors(rng):
    """Draw primes whose product fits 63 bits; all but the largest are small enough to be quick."""
    primes, room = [], 63
    while room > 24 and rng.random() < 0.8:
        primes.append(rng.choice([random_prime(rng, 22), *primes[-1:]]))
        room -= primes[-1].bit_length()
    return sorted([*primes, random_prime(rng, room)])
