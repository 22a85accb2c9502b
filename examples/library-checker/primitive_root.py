# Find a primitive root of each prime up to 10^18.
# https://judge.yosupo.jp/problem/primitive_root
from snippets import primitive_root, read_int

for _ in range(read_int()):
    print(primitive_root(read_int()))
