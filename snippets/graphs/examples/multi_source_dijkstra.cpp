#include <bits/stdc++.h>
#include "snippets/graphs/multi_source_dijkstra.hpp"
using namespace std;

int main() {
    vector<array<int, 3>> edges = {{0, 1, 4}, {1, 2, 3}, {3, 2, 5}};  // directed: (from, to, weight)
    for (long long d : multi_source_dijkstra(4, edges, {0, 3}).distance) cout << d << ' ';
}

// Output:
// 0 4 5 0
