n, m, a = map(int, input().split())
print(-n // a * (-m // a))
