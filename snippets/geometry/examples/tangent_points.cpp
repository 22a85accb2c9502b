#include <bits/stdc++.h>
#include "snippets/geometry/tangent_points.hpp"
using namespace std;

int main() {
    for (auto p : tangent_points({25, 0}, {0, 0}, 15))  // from (25, 0)
        cout << p.x << ' ' << p.y << '\n';
}

// Output:
// 9 -12
// 9 12
