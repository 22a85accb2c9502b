# Add a million pairs of numbers.
# https://judge.yosupo.jp/problem/many_aplusb
from snippets import read_int

for _ in range(read_int()):
    print(read_int() + read_int())
