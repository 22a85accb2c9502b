from snippets import dirichlet_quotient, floor_quotients

n = 10
ones = floor_quotients(n)  # the sums of the function 1, up to 1, 2, 3, 5 and 10
numbers = [v * (v + 1) // 2 for v in ones]  # those of the function i
print(*dirichlet_quotient(n, numbers, ones))  # those of Euler's totient

# Output:
# 1 2 4 10 32
