#include <bits/stdc++.h>
#include "snippets/sequences/PrefixSums2D.hpp"
using namespace std;

int main() {
    vector<vector<int>> grid = {{1, 2, 3}, {4, 5, 6}};
    PrefixSums2D<> sums(grid);
    cout << sums.sum(0, 1, 2, 3) << '\n';  // rows [0, 2) and columns [1, 3)
}

// Output:
// 16
