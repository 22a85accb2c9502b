#include <bits/stdc++.h>
#include "snippets/arithmetic/dirichlet_product.hpp"
#include "snippets/arithmetic/floor_quotients.hpp"
using namespace std;

int main() {
    long long n = 10;
    auto ones = floor_quotients(n);  // the sums of the function 1, up to 1, 2, 3, 5 and 10
    for (long long v : dirichlet_product(n, ones, ones)) cout << v << ' ';  // those of the number of divisors
}

// Output:
// 1 3 5 10 27
