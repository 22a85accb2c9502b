#include <bits/stdc++.h>
#include "snippets/trees/tree_diameter.hpp"
using namespace std;

int main() {
    vector<array<int, 3>> edges = {{0, 1, 5}, {1, 2, 7}, {1, 3, 2}};  // (u, v, weight)
    auto [length, path] = tree_diameter(4, edges);
    cout << length << " through " << path.size() << " vertices\n";
    cout << tree_diameter(4, {{0, 1}, {1, 2}, {1, 3}}).length << '\n';  // without weights, it counts edges
}

// Output:
// 12 through 3 vertices
// 2
