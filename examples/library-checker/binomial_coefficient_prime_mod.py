# Give C(n, k) for n below 10^7, modulo a prime.
# https://judge.yosupo.jp/problem/binomial_coefficient_prime_mod
from snippets import BinomialPrime, read_int

cases = read_int()
choose = BinomialPrime(read_int())
answers = [choose(read_int(), read_int()) for _ in range(cases)]
print("\n".join(map(str, answers)))
