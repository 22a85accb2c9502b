#include <cstdio>

#include "snippets/modular/inverse.hpp"

int main() {
    long long n, a;
    if (std::scanf("%lld %lld", &n, &a) != 2) return 1;
    std::printf("%lld %lld\n", n - a, inverse(a, n));
}
