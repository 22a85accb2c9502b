#include <bits/stdc++.h>
#include "snippets/sequences/prefix_sums.hpp"
using namespace std;

int main() {
    vector<int> values = {3, 1, 4, 1, 5};
    auto sums = prefix_sums(values);
    cout << sums[4] - sums[1] << ' ' << sums[5] << '\n';  // the values in [1, 4), and all of them
}

// Output:
// 6 14
