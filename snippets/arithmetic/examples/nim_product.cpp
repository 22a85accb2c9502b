#include <bits/stdc++.h>
#include "snippets/arithmetic/nim_product.hpp"
using namespace std;

int main() {
    cout << nim_product(2, 2) << ' ' << nim_product(4, 4) << ' ' << nim_product(8, 8) << '\n';
}

// Output:
// 3 6 13
