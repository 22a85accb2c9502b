#include <bits/stdc++.h>
#include "snippets/algebra/multiple_transform.hpp"
using namespace std;

int main() {
    // How often each value is the gcd of x in {2, 4} and y in {3, 4}.
    auto a = multiple_transform({0, 0, 1, 0, 1}), b = multiple_transform({0, 0, 0, 1, 1});
    for (size_t i = 0; i < a.size(); i++) a[i] *= b[i];
    for (long long v : multiple_transform(a, true)) cout << v << ' ';
}

// Output:
// 0 2 1 0 1
