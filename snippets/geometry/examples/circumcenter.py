from snippets import circumcenter

print(*circumcenter((0, 0), (3, 0), (0, 5)))

# Output:
# 1.5 2.5
