# Bracket x/y by the nearest fractions whose two terms are at most n.
# https://judge.yosupo.jp/problem/rational_approximation
from snippets import rational_approximation, read_int

for _ in range(read_int()):
    n, x, y = read_int(), read_int(), read_int()
    if x <= y:  # up to 1, a bound on the denominator bounds the numerator too
        a, b, c, d = rational_approximation(x, y, n)
    else:
        d, c, b, a = rational_approximation(y, x, n)
    print(a, b, c, d)
