#include <bits/stdc++.h>
#include "snippets/sequences/first_true.hpp"
using namespace std;

int main() {
    auto is_enough = [](long long x) { return x * x >= 1000; };
    cout << first_true(0, 1e9, is_enough) << '\n';
    cout << first_true(0, 10, is_enough) << '\n';  // none, so the range's end
}

// Output:
// 32
// 10
