#include <cstdio>

#include "snippets/modular/inverse.hpp"

int main() {
    const long long modulus = 1000000007;
    long long n, k, above = 1, below = 1;
    if (std::scanf("%lld %lld", &n, &k) != 2) return 1;
    for (long long i = 1; i <= k; ++i) {
        above = above * (n + 1 - i) % modulus;
        below = below * i % modulus;
    }
    std::printf("%lld\n", above * inverse(below, modulus) % modulus);
}
