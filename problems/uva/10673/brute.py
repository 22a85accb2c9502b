"""Deal x things into k piles as evenly as possible, and count the low and the high piles."""

import sys

numbers = map(int, sys.stdin.read().split())
for _ in range(next(numbers)):
    x, k = next(numbers), next(numbers)
    print(k - x % k, x % k)
