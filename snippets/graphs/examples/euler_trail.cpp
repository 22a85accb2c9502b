#include <bits/stdc++.h>
#include "snippets/graphs/euler_trail.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> edges = {{0, 1}, {1, 2}, {2, 0}, {2, 3}};
    auto trail = euler_trail(4, edges, false);  // undirected
    if (trail.ok)
        for (long long v : trail.vertices) cout << v << ' ';
}

// Output:
// 2 1 0 2 3
