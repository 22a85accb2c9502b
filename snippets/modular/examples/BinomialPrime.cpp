#include <bits/stdc++.h>
#include "snippets/modular/BinomialPrime.hpp"
using namespace std;

int main() {
    BinomialPrime choose(998244353);  // the modulus; the tables grow as needed
    cout << choose(10, 3) << ' ' << choose(3, 10) << '\n';
    cout << choose.factorial(10) * choose.inverse_factorial(7) % 998244353 << '\n';  // 10 * 9 * 8
}

// Output:
// 120 0
// 720
