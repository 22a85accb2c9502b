#include <bits/stdc++.h>
#include "snippets/algebra/divisor_transform.hpp"
using namespace std;

int main() {
    for (long long v : divisor_transform({0, 1, 2, 3, 4, 5, 6})) cout << v << ' ';  // the sum of each number's divisors
}

// Output:
// 0 1 3 4 7 6 12
