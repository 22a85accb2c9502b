from snippets import find_all

print(*find_all("abababa", "aba"))

# Output:
# 0 2 4
