#include <bits/stdc++.h>
#include "snippets/graphs/biconnected_components.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> edges = {{0, 1}, {1, 2}, {2, 0}, {2, 3}};  // a triangle with a tail
    auto [blocks, edge_block] = biconnected_components(4, edges);
    cout << blocks.size() << " blocks\n";
    auto block = blocks[edge_block[0]];  // the block of edge 0
    sort(block.begin(), block.end());
    for (long long v : block) cout << v << ' ';
}

// Output:
// 2 blocks
// 0 1 2
