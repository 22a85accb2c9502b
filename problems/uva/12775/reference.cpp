#include <cstdio>

#include "snippets/euclid/egcd.hpp"
#include "snippets/euclid/floor_sum.hpp"
#include "snippets/modular/solve_congruence.hpp"

long long count_ways(long long a, long long b, long long c, long long p) {
    const auto e = egcd(a, b);
    const auto z = solve_congruence(c, p, e.g);  // g must divide what z leaves of p
    if (z.x < 0 || c * z.x > p) return 0;
    // In units of g, the n usable values of z leave rest, rest - drop, rest - 2*drop, ...
    const long long rest = (p - c * z.x) / e.g, drop = c * z.step / e.g;
    const long long n = rest / drop + 1;
    // Each such r is paid by x = r*e.x + k*b/g and y = r*e.y - k*a/g, which are both
    // non-negative for floor(r*e.x / (b/g)) + floor(r*e.y / (a/g)) + 1 values of k.
    // Every factor is at most 10^8, so no product passes 10^16.
    return floor_sum(n, b / e.g, -drop * e.x, rest * e.x) +
           floor_sum(n, a / e.g, -drop * e.y, rest * e.y) + n;
}

int main() {
    long long queries, a, b, c, p;
    if (std::scanf("%lld", &queries) != 1) return 1;
    for (long long i = 1; i <= queries; ++i) {
        if (std::scanf("%lld %lld %lld %lld", &a, &b, &c, &p) != 4) return 1;
        std::printf("Case %lld: %lld\n", i, count_ways(a, b, c, p));
    }
}
