#include <bits/stdc++.h>
#include "snippets/trees/WeightedTree.hpp"
using namespace std;

int main() {
    vector<array<int, 3>> edges = {{0, 1, 5}, {1, 2, 7}, {1, 3, 2}};  // (u, v, weight)
    WeightedTree<> tree(4, edges);
    cout << tree.distance(2, 3) << ' ' << tree.depth(2) << ' ' << tree.lca(2, 3) << '\n';
}

// Output:
// 9 12 1
