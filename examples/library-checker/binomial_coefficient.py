# Give C(n, k) for n up to 10^18, modulo any m up to 10^6.
# https://judge.yosupo.jp/problem/binomial_coefficient
from snippets import BinomialMod, read_int

cases = read_int()
choose = BinomialMod(read_int())
answers = [choose(read_int(), read_int()) for _ in range(cases)]
print("\n".join(map(str, answers)))
