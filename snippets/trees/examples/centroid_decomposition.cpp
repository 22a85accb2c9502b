#include <bits/stdc++.h>
#include "snippets/trees/centroid_decomposition.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> path = {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}};
    auto [parent, level] = centroid_decomposition(7, path);
    cout << parent[0] << ' ' << parent[1] << ' ' << parent[3] << '\n';
    for (long long k : level) cout << k << ' ';
}

// Output:
// 1 3 -1
// 2 1 2 0 2 1 2
