#include <cstdio>

#include "snippets/euclid/egcd.hpp"

int main() {
    long long a, b;
    while (std::scanf("%lld %lld", &a, &b) == 2) {
        const auto e = egcd(a, b);
        std::printf("%lld %lld %lld\n", e.x, e.y, e.g);
    }
}
