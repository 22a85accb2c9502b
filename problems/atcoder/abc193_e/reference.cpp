#include <cstdio>

#include "snippets/modular/crt.hpp"

int main() {
    long long queries, x, y, p, q;
    if (std::scanf("%lld", &queries) != 1) return 1;
    while (queries-- && std::scanf("%lld %lld %lld %lld", &x, &y, &p, &q) == 4) {
        long long first = -1;
        // An overlap begins as the train arrives or as the passenger wakes: Y + Q pairs, not Y * Q.
        for (long long lead = 1 - q; lead < y; ++lead) {
            const long long train = lead > 0 ? x + lead : x, passenger = lead < 0 ? p - lead : p;
            const long long time = crt({train, passenger}, {2 * (x + y), p + q}).x;
            if (time >= 0 && (first < 0 || time < first)) first = time;
        }
        if (first < 0) {
            std::puts("infinity");
        } else {
            std::printf("%lld\n", first);
        }
    }
}
