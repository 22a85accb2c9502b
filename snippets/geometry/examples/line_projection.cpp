#include <bits/stdc++.h>
#include "snippets/geometry/line_projection.hpp"
using namespace std;

int main() {
    auto foot = line_projection({0, 5}, {0, 0}, {1, 1});
    cout << foot.x << ' ' << foot.y << '\n';
}

// Output:
// 2.5 2.5
