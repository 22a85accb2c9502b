#include <bits/stdc++.h>
#include "snippets/geometry/circle_line_intersection.hpp"
using namespace std;

int main() {
    for (auto p : circle_line_intersection({0, 0}, 5, {0, 3}, {1, 3}))  // the line y = 3
        cout << p.x << ' ' << p.y << '\n';
}

// Output:
// -4 3
// 4 3
