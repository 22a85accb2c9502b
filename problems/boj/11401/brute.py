"""Count how often each prime divides N! / (K! (N - K)!), so that nothing is inverted."""

from itertools import compress

MODULUS = 1000000007

n, k = map(int, input().split())
prime = bytearray([0, 0]) + bytearray([1]) * (n - 1)
for p in range(2, int(n**0.5) + 1):
    if prime[p]:
        prime[p * p :: p] = bytes(len(range(p * p, n + 1, p)))

result = 1
for p in compress(range(n + 1), prime):
    power = p
    while power <= n:
        if n // power - k // power - (n - k) // power:  # 0 or 1
            result = result * p % MODULUS
        power *= p
print(result)
