# expect: RE
# Divides by the floor, which is 0 when k > x.
import sys

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    x, k = next(numbers), next(numbers)
    floor = x // k
    q = x % k
    print((x - q * (floor + 1)) // floor, q)
