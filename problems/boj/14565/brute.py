"""Use Euler's theorem, with the totient by trial division, and test the candidate."""


def count_coprime(n: int) -> int:
    count = rest = n
    for divisor in range(2, int(n**0.5) + 2):
        if rest % divisor == 0:
            count -= count // divisor
            while rest % divisor == 0:
                rest //= divisor
    return count - count // rest if rest > 1 else count


n, a = map(int, input().split())
candidate = pow(a, count_coprime(n) - 1, n)
print(-a % n, candidate if a * candidate % n == 1 else -1)
