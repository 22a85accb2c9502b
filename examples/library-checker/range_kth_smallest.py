# Find the k-th smallest value in ranges of a list.
# https://judge.yosupo.jp/problem/range_kth_smallest
from snippets import WaveletMatrix, read_int

n, queries = read_int(), read_int()
matrix = WaveletMatrix([read_int() for _ in range(n)])
for _ in range(queries):
    print(matrix.kth(read_int(), read_int(), read_int()))
