# Find the indices of a longest increasing subsequence.
# https://judge.yosupo.jp/problem/longest_increasing_subsequence
from snippets import longest_increasing_subsequence, read_int

indices = longest_increasing_subsequence([read_int() for _ in range(read_int())])
print(len(indices))
print(" ".join(map(str, indices)))
