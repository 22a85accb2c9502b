from snippets import dirichlet_product, floor_quotients

n = 10
ones = floor_quotients(n)  # the sums of the function 1, up to 1, 2, 3, 5 and 10
print(*dirichlet_product(n, ones, ones))  # those of the number of divisors

# Output:
# 1 3 5 10 27
