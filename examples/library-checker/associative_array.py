# Set and read items of an endless array, at keys that are chosen to collide.
# https://judge.yosupo.jp/problem/associative_array
from snippets import HashMap, read_int

items = HashMap()
for _ in range(read_int()):
    kind, key = read_int(), read_int()
    if kind == 0:
        items[key] = read_int()
    else:
        print(items[key])
