#include <bits/stdc++.h>
#include "snippets/geometry/furthest_pair.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> points = {{0, 0}, {5, 5}, {0, 4}, {7, 6}};
    auto found = furthest_pair(points);
    cout << found.squared_distance << ' ' << found.i << ' ' << found.j << '\n';
}

// Output:
// 85 0 3
