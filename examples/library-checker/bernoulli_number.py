# List the Bernoulli numbers up to the 500,000th, modulo 998244353.
# https://judge.yosupo.jp/problem/bernoulli_number
from snippets import bernoulli_table, read_int

print(" ".join(map(str, bernoulli_table(read_int(), 998244353))))
