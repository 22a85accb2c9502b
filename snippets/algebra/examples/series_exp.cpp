#include <bits/stdc++.h>
#include "snippets/algebra/series_exp.hpp"
using namespace std;

int main() {
    for (long long v : series_exp({0, 6, 0, 0}, 998244353)) cout << v << ' ';  // e^(6x)
}

// Output:
// 1 6 18 36
