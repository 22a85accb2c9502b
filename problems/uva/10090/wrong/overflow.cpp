// expect: WA
// Compares the prices a marble by products of 32 bits.
#include <cstdint>
#include <iostream>

#include "snippets/euclid/solve_linear.hpp"

int main() {
    std::uint32_t n, c1, n1, c2, n2;
    while (std::cin >> n >> c1 >> n1 >> c2 >> n2 && n) {
        const bool first = c1 * n2 < c2 * n1;
        const auto line = first ? solve_linear(n2, n1, n) : solve_linear(n1, n2, n);
        if (!line.ok || line.y < 0) {
            std::cout << "failed\n";
        } else {
            std::cout << (first ? line.y : line.x) << ' ' << (first ? line.x : line.y) << '\n';
        }
    }
}
