#include <cstdio>

#include "snippets/euclid/solve_linear.hpp"

int main() {
    long long queries, x, k;
    if (std::scanf("%lld", &queries) != 1) return 1;
    while (queries-- && std::scanf("%lld %lld", &x, &k) == 2) {
        // Floor and ceiling are coprime or both x / k, so there is always a solution.
        const auto line = solve_linear(x / k, (x + k - 1) / k, x);
        std::printf("%lld %lld\n", line.x, line.y);
    }
}
