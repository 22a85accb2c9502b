#include <bits/stdc++.h>
#include "snippets/geometry/point_in_polygon.hpp"
using namespace std;

int main() {
    vector<pair<int, int>> triangle = {{0, 0}, {4, 0}, {0, 4}};
    string where[] = {"outside", "on a side", "inside"};
    cout << where[point_in_polygon({3, 3}, triangle)] << '\n';
    cout << where[point_in_polygon({2, 2}, triangle)] << '\n';
    cout << where[point_in_polygon({0.5, 0.5}, triangle)] << '\n';
}

// Output:
// outside
// on a side
// inside
