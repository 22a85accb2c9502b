from snippets import inverse

n, a = map(int, input().split())
print(n - a, inverse(a, n))
