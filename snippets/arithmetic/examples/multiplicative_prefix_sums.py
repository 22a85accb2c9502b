from snippets import multiplicative_prefix_sums

# The number of divisors is 2 at a prime and e + 1 at p^e. Its sums up to 1, 2, 3, 5 and 10:
print(*multiplicative_prefix_sums(10, [2], lambda p, e: e + 1, 998244353))

# Output:
# 1 3 5 10 27
