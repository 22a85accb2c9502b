#include <bits/stdc++.h>
#include "snippets/algebra/superset_transform.hpp"
using namespace std;

int main() {
    // How often each value is x & y, for x in {1, 3} and y in {2, 3}.
    auto a = superset_transform({0, 1, 0, 1}), b = superset_transform({0, 0, 1, 1});
    for (size_t i = 0; i < a.size(); i++) a[i] *= b[i];
    for (long long v : superset_transform(a, true)) cout << v << ' ';
}

// Output:
// 1 1 1 1
