#include <bits/stdc++.h>
#include "snippets/arithmetic/bernoulli_table.hpp"
using namespace std;

int main() {
    long long p = 998244353;
    for (long long b : bernoulli_table(3, p)) cout << b * 30 % p << ' ';  // 30 times 1, -1/2, 1/6 and 0
}

// Output:
// 30 998244338 5 0
