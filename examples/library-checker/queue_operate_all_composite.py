# Keep a queue of linear functions, and apply them all in turn to a number.
# https://judge.yosupo.jp/problem/queue_operate_all_composite
from snippets import SlidingWindow, read_int

P = 998244353
window = SlidingWindow(lambda f, g: (f[0] * g[0] % P, (f[1] * g[0] + g[1]) % P))
for _ in range(read_int()):
    kind = read_int()
    if kind == 0:
        window.push((read_int(), read_int()))
    elif kind == 1:
        window.pop()
    else:
        a, b = window.total() if window else (1, 0)
        print((a * read_int() + b) % P)
