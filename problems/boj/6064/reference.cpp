#include <cstdio>

#include "snippets/modular/crt.hpp"

int main() {
    long long queries, m, n, x, y;
    if (std::scanf("%lld", &queries) != 1) return 1;
    while (queries-- && std::scanf("%lld %lld %lld %lld", &m, &n, &x, &y) == 4) {
        // Counted from 0, the last year is lcm - 1 and needs no case of its own.
        const long long elapsed = crt({x - 1, y - 1}, {m, n}).x;
        std::printf("%lld\n", elapsed < 0 ? -1 : elapsed + 1);
    }
}
