#include <bits/stdc++.h>
#include "snippets/arithmetic/dirichlet_quotient.hpp"
#include "snippets/arithmetic/floor_quotients.hpp"
using namespace std;

int main() {
    long long n = 10;
    auto ones = floor_quotients(n);  // the sums of the function 1, up to 1, 2, 3, 5 and 10
    auto numbers = ones;
    for (long long& v : numbers) v = v * (v + 1) / 2;  // those of the function i
    for (long long v : dirichlet_quotient(n, numbers, ones)) cout << v << ' ';  // those of Euler's totient
}

// Output:
// 1 2 4 10 32
