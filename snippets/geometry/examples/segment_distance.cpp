#include <bits/stdc++.h>
#include "snippets/geometry/segment_distance.hpp"
using namespace std;

int main() {
    cout << segment_distance({1, 2}, {0, 0}, {4, 0}) << '\n';
    cout << segment_distance({7, 4}, {0, 0}, {4, 0}) << '\n';  // to the end (4, 0)
}

// Output:
// 2
// 5
