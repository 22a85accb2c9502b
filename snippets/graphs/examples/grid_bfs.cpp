#include <bits/stdc++.h>
#include "snippets/graphs/grid_bfs.hpp"
using namespace std;

int main() {
    vector<string> grid = {".#.", ".#.", "..."};
    cout << grid_bfs(grid, {{0, 0}}, '#')[0][2] << '\n';                    // steps around the wall
    cout << grid_bfs(grid, {{0, 0}}, '#', {{2, 1}, {1, 2}})[1][2] << '\n';  // two of a knight's moves
    auto walls_to_break = [&](int, int, int i, int j) { return grid[i][j] == '#'; };
    cout << grid_bfs(grid, {{0, 0}}, walls_to_break)[0][1] << '\n';
}

// Output:
// 6
// 1
// 1
