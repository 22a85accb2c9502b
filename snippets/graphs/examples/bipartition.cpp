#include <bits/stdc++.h>
#include "snippets/graphs/bipartition.hpp"
using namespace std;

int main() {
    if (!bipartition(3, {{0, 1}, {1, 2}, {2, 0}}).ok) cout << "a triangle needs three colours\n";
    for (long long colour : bipartition(4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}).side) cout << colour << ' ';
}

// Output:
// a triangle needs three colours
// 0 1 0 1
