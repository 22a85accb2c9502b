#include <cstdio>

#include "snippets/euclid/count_linear.hpp"

int main() {
    long long a, b, c, x1, x2, y1, y2;
    if (std::scanf("%lld %lld %lld", &a, &b, &c) != 3) return 1;
    if (std::scanf("%lld %lld %lld %lld", &x1, &x2, &y1, &y2) != 4) return 1;
    std::printf("%lld\n", count_linear(a, b, -c, x1, x2, y1, y2));
}
