#include <bits/stdc++.h>
#include "snippets/geometry/circle_intersection.hpp"
using namespace std;

int main() {
    for (auto p : circle_intersection({0, 0}, 5, {8, 0}, 5))  // two circles of radius 5
        cout << p.x << ' ' << p.y << '\n';
}

// Output:
// 4 -3
// 4 3
