#include <bits/stdc++.h>
#include "snippets/graphs/floyd_warshall.hpp"
using namespace std;

int main() {
    vector<array<int, 3>> edges = {{0, 1, 4}, {1, 2, -3}, {0, 2, 2}};  // directed: (from, to, weight)
    auto [distance, reachable, ok] = floyd_warshall(3, edges);
    if (ok[0][2]) cout << distance[0][2] << ' ' << (reachable[2][0] ? "yes" : "no") << '\n';
}

// Output:
// 1 no
