#include <cstdio>

#include "snippets/euclid/solve_linear.hpp"

int main() {
    long long a, b, c;
    if (std::scanf("%lld %lld %lld", &a, &b, &c) != 3) return 1;
    const auto line = solve_linear(a, b, -c);
    if (line.ok) {
        std::printf("%lld %lld\n", line.x, line.y);
    } else {
        std::puts("-1");
    }
}
