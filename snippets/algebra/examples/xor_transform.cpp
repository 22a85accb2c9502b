#include <bits/stdc++.h>
#include "snippets/algebra/xor_transform.hpp"
using namespace std;

int main() {
    // How often each value is x ^ y, for x in {1, 2} and y in {1, 2, 3}.
    auto a = xor_transform({0, 1, 1, 0}), b = xor_transform({0, 1, 1, 1});
    for (size_t i = 0; i < a.size(); i++) a[i] *= b[i];
    for (long long v : xor_transform(a, true)) cout << v << ' ';
}

// Output:
// 2 1 1 2
