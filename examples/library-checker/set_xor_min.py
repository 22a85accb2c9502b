# Keep a set of integers, and ask for the least xor of a number with a member.
# https://judge.yosupo.jp/problem/set_xor_min
from snippets import XorTrie, read_int

members = XorTrie()
for _ in range(read_int()):
    kind, x = read_int(), read_int()
    if kind == 1:
        members.remove(x)
    elif kind == 2:
        print(members.min_xor(x))
    elif x not in members:
        members.add(x)
