#include <bits/stdc++.h>
#include "snippets/geometry/circumcenter.hpp"
using namespace std;

int main() {
    auto center = circumcenter({0, 0}, {3, 0}, {0, 5});
    if (center.ok) cout << center.x << ' ' << center.y << '\n';
}

// Output:
// 1.5 2.5
