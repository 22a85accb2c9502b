#include <bits/stdc++.h>
#include "snippets/sequences/ternary_search_real.hpp"
using namespace std;

int main() {
    double best = ternary_search_real(0.1, 10, [](double x) { return x + 2 / x; });
    cout << fixed << setprecision(6) << best << '\n';
}

// Output:
// 1.414214
