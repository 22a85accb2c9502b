// expect: WA
// Fills its table from 1!, so 0! stays 0, and K = 0 or K = N gives 0.
#include <iostream>
#include <vector>

#include "snippets/modular/pow_mod.hpp"

int main() {
    const long long modulus = 1000000007;
    long long n, k;
    std::cin >> n >> k;
    std::vector<long long> factorial(n + 1);
    factorial[1] = 1;
    for (long long i = 2; i <= n; ++i) factorial[i] = factorial[i - 1] * i % modulus;
    const long long below = factorial[k] * factorial[n - k] % modulus;
    std::cout << factorial[n] * pow_mod(below, modulus - 2, modulus) % modulus << '\n';
}
