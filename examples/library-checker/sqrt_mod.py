# Find a square root of y modulo a prime p up to 10^9.
# https://judge.yosupo.jp/problem/sqrt_mod
from snippets import read_int, sqrt_mod

for _ in range(read_int()):
    y, p = read_int(), read_int()
    print(sqrt_mod(y, p))
