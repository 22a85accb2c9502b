#include <bits/stdc++.h>
#include "snippets/geometry/cross_product.hpp"
using namespace std;

int main() {
    pair<int, int> a = {1, 1}, b = {4, 1}, c = {1, 3};
    cout << cross_product(a, b, c) << '\n';  // a left turn
    cout << cross_product({0, 1}, {5, 0}) << '\n';
}

// Output:
// 6
// -5
