# Tell whether each number up to 10^18 is prime.
# https://judge.yosupo.jp/problem/primality_test
from snippets import is_prime, read_int

for _ in range(read_int()):
    print("Yes" if is_prime(read_int()) else "No")
