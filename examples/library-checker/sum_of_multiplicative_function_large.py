# Sum the multiplicative f with f(p^e) == a*e + b*p up to 10^13, modulo 469762049.
# https://judge.yosupo.jp/problem/sum_of_multiplicative_function_large
from snippets import multiplicative_prefix_sums, read_int

for _ in range(read_int()):
    n, a, b = read_int(), read_int(), read_int()
    sums = multiplicative_prefix_sums(n, [a, b], lambda p, e, a=a, b=b: a * e + b * p, 469762049)
    print(sums[-1])
