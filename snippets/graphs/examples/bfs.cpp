#include <bits/stdc++.h>
#include "snippets/graphs/bfs.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> edges = {{0, 1}, {1, 2}, {2, 3}, {4, 3}};  // directed: (from, to)
    auto paths = bfs(5, edges, 0);
    cout << paths.distance[3] << ' ' << paths.distance[4] << '\n';  // vertex 4 cannot be reached
    paths = bfs(5, edges, {0, 4});                                  // from the nearer of two sources
    cout << paths.distance[3] << " from " << edges[paths.last_edge[3]].first << '\n';
}

// Output:
// 3 -1
// 1 from 4
