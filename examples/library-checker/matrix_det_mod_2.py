# Find the determinant of a matrix of bits: 1 if its rows are independent.
# https://judge.yosupo.jp/problem/matrix_det_mod_2
from snippets import read_int, read_token

n = read_int()
pivots = [0] * (n + 1)  # by their length; Python's integers are its bitsets
for _ in range(n):
    row = int(read_token(), 2)
    while pivots[row.bit_length()]:
        row ^= pivots[row.bit_length()]
    pivots[row.bit_length()] = row
print(int(all(pivots[1:])))
