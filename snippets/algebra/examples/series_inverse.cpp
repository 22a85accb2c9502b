#include <bits/stdc++.h>
#include "snippets/algebra/series_inverse.hpp"
using namespace std;

int main() {
    for (long long v : series_inverse({1, -1, -1, 0, 0, 0, 0}, 998244353)) cout << v << ' ';  // 1 / (1 - x - x^2)
}

// Output:
// 1 1 2 3 5 8 13
