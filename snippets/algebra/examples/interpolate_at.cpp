#include <bits/stdc++.h>
#include "snippets/algebra/interpolate_at.hpp"
using namespace std;

int main() {
    vector<int> sums = {0, 1, 5, 14};  // 1^2 + ... + n^2 has degree 3, so four values settle it
    cout << interpolate_at(sums, 1000, 1000000007) << '\n';
}

// Output:
// 333833500
