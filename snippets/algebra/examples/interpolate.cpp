#include <bits/stdc++.h>
#include "snippets/algebra/interpolate.hpp"
using namespace std;

int main() {
    for (long long v : interpolate({1, 2, 5}, {4, 9, 36}, 998244353)) cout << v << ' ';  // 1 + 2x + x^2
}

// Output:
// 1 2 1
