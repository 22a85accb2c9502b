#include <cstdio>

#include "snippets/euclid/min_cost_linear.hpp"

int main() {
    long long n, c1, n1, c2, n2;
    while (std::scanf("%lld %lld %lld %lld %lld", &n, &c1, &n1, &c2, &n2) == 5 && n) {
        const auto boxes = min_cost_linear(n1, n2, n, c1, c2);
        if (boxes.ok) {
            std::printf("%lld %lld\n", boxes.x, boxes.y);
        } else {
            std::puts("failed");
        }
    }
}
