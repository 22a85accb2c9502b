#include <bits/stdc++.h>
#include "snippets/arithmetic/multiplicative_prefix_sums.hpp"
using namespace std;

int main() {
    // The number of divisors is 2 at a prime and e + 1 at p^e. Its sums up to 1, 2, 3, 5 and 10:
    auto at_power = [](long long, long long e) { return e + 1; };
    for (long long v : multiplicative_prefix_sums(10, {2}, at_power, 998244353)) cout << v << ' ';
}

// Output:
// 1 3 5 10 27
