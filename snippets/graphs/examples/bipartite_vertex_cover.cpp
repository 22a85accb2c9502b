#include <bits/stdc++.h>
#include "snippets/graphs/bipartite_vertex_cover.hpp"
using namespace std;

int main() {
    // (row, column): cross all out with the fewest lines
    vector<pair<int, int>> marks = {{0, 0}, {0, 1}, {1, 2}, {2, 2}};
    auto [rows, columns] = bipartite_vertex_cover(3, marks);
    cout << "row " << rows[0] << " and column " << columns[0] << '\n';
}

// Output:
// row 0 and column 2
