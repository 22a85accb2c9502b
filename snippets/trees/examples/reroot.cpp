#include <bits/stdc++.h>
#include "snippets/trees/reroot.hpp"
using namespace std;

int main() {
    // How far is the furthest vertex from each one?
    vector<array<int, 3>> edges = {{0, 1, 5}, {1, 2, 7}, {1, 3, 2}};
    auto op = [](long long a, long long b) { return max(a, b); };
    auto lift = [&](long long d, int e, int /* child */) { return d + edges[e][2]; };
    auto finish = [](long long d, int /* v */) { return d; };
    for (long long d : reroot(4, edges, op, 0, lift, finish)) cout << d << ' ';
}

// Output:
// 12 7 12 9
