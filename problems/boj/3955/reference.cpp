#include <cstdio>

#include "snippets/modular/inverse.hpp"

int main() {
    const long long most_bags = 1000000000;
    long long queries, children, size;
    if (std::scanf("%lld", &queries) != 1) return 1;
    while (queries-- && std::scanf("%lld %lld", &children, &size) == 2) {
        long long bags = inverse(size, children);
        while (bags >= 0 && bags * size <= children) bags += children;  // someone gets nothing
        if (0 < bags && bags <= most_bags) {
            std::printf("%lld\n", bags);
        } else {
            std::puts("IMPOSSIBLE");
        }
    }
}
