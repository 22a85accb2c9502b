#include <bits/stdc++.h>
#include "snippets/graphs/zero_one_bfs.hpp"
using namespace std;

int main() {
    vector<array<int, 3>> edges;
    for (auto [u, v] : {pair(0, 1), {2, 1}, {2, 3}})  // how few one-way streets must be turned round?
        edges.push_back({u, v, 0}), edges.push_back({v, u, 1});
    cout << zero_one_bfs(4, edges, 0).distance[3] << '\n';
}

// Output:
// 1
