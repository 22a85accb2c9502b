from snippets import grid_bfs

grid = [".#.", ".#.", "..."]
print(grid_bfs(grid, [(0, 0)], "#")[0][2])  # steps around the wall
print(grid_bfs(grid, [(0, 0)], "#", [(2, 1), (1, 2)])[1][2])  # two of a knight's moves
print(grid_bfs(grid, [(0, 0)], lambda r, c, i, j: grid[i][j] == "#")[0][1])  # walls to break

# Output:
# 6
# 1
# 1
