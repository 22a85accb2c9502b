from snippets import BinomialPrime

choose = BinomialPrime(998244353)  # the modulus; the tables grow as needed
print(choose(10, 3), choose(3, 10))
print(choose.factorial(10) * choose.inverse_factorial(7) % 998244353)  # 10 * 9 * 8

# Output:
# 120 0
# 720
