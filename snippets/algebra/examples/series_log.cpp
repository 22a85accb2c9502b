#include <bits/stdc++.h>
#include "snippets/algebra/series_log.hpp"
using namespace std;

int main() {
    for (long long v : series_log({1, 6, 18, 36}, 998244353)) cout << v << ' ';  // 1 + 6x + 18x^2 + 36x^3 starts e^(6x)
}

// Output:
// 0 6 0 0
