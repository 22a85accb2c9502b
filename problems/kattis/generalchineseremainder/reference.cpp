#include <cstdio>

#include "snippets/modular/crt.hpp"

int main() {
    long long queries, a, n, b, m;
    if (std::scanf("%lld", &queries) != 1) return 1;
    while (queries-- && std::scanf("%lld %lld %lld %lld", &a, &n, &b, &m) == 4) {
        const auto merged = crt({a, b}, {n, m});
        if (merged.x < 0) {
            std::puts("no solution");
        } else {
            std::printf("%lld %lld\n", merged.x, merged.lcm);
        }
    }
}
