#include <bits/stdc++.h>
#include "snippets/algebra/subset_transform.hpp"
using namespace std;

int main() {
    for (long long v : subset_transform({1, 10, 100, 1000})) cout << v << ' ';  // for the masks 00, 01, 10 and 11
}

// Output:
// 1 11 101 1111
