#include <bits/stdc++.h>
#include "snippets/graphs/find_cycle.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> edges = {{0, 1}, {1, 2}, {2, 3}, {1, 3}};
    if (!find_cycle(4, edges, true).ok) cout << "no directed cycle\n";
    for (long long v : find_cycle(4, edges, false).vertices) cout << v << ' ';
}

// Output:
// no directed cycle
// 1 2 3
