from snippets import bernoulli_table

p = 998244353
print(*[b * 30 % p for b in bernoulli_table(3, p)])  # 30 times 1, -1/2, 1/6 and 0

# Output:
# 30 998244338 5 0
