# Find a longest string that occurs in both of two strings.
# https://judge.yosupo.jp/problem/longest_common_substring
from snippets import SuffixAutomaton, read_token

i, j, length = SuffixAutomaton(read_token()).longest_common(read_token())
print(i, i + length, j, j + length)
