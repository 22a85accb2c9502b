#include <cstdio>

#include "snippets/modular/solve_congruence.hpp"

int main() {
    long long queries, n, s, k;
    if (std::scanf("%lld", &queries) != 1) return 1;
    while (queries-- && std::scanf("%lld %lld %lld", &n, &s, &k) == 3) {
        std::printf("%lld\n", solve_congruence(k, -s, n).x);
    }
}
