# List the prime factors of each number up to 10^18.
# https://judge.yosupo.jp/problem/factorize
from snippets import factor, read_int

for _ in range(read_int()):
    primes = factor(read_int())
    print(len(primes), *primes)
