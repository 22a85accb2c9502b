# Count the primes up to n <= 5 * 10^8, and list those whose index is b modulo a.
# https://judge.yosupo.jp/problem/enumerate_primes
from snippets import read_int, sieve

BLOCK = 1 << 20  # small enough to stay in the processor's cache

n, a, b = read_int(), read_int(), read_int()
count = 0
chosen: list[int] = []
for low in range(0, n + 1, BLOCK):
    primes = sieve(min(n, low + BLOCK - 1), low)
    chosen += primes[(b - count) % a :: a]
    count += len(primes)
print(count, len(chosen))
print(" ".join(map(str, chosen)))
