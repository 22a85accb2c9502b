# expect: WA
# Divides one residue by another as if they were the numbers themselves.
MODULUS = 1000000007

n, k = map(int, input().split())
above = below = 1
for i in range(min(k, n - k)):
    above = above * (n - i) % MODULUS
    below = below * (i + 1) % MODULUS
print(above // below)
