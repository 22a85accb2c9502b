# Find up to 10^6 nim products of numbers below 2^64.
# https://judge.yosupo.jp/problem/nim_product_64
from snippets import nim_product, read_int

print("\n".join([str(nim_product(read_int(), read_int())) for _ in range(read_int())]))
