#include <bits/stdc++.h>
#include "snippets/geometry/twice_area.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> clockwise = {{0, 0}, {0, 3}, {3, 0}};
    cout << twice_area(clockwise) << ' ' << abs(twice_area(clockwise)) / 2.0 << '\n';
}

// Output:
// -9 4.5
