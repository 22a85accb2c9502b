#include <bits/stdc++.h>
#include "snippets/geometry/line_intersection.hpp"
using namespace std;

int main() {
    auto p = line_intersection({0, 0}, {1, 1}, {0, 3}, {1, 2});
    cout << p.x << ' ' << p.y << '\n';
    if (!line_intersection({0, 0}, {1, 1}, {0, 3}, {1, 4}).ok) cout << "parallel\n";
}

// Output:
// 1.5 1.5
// parallel
