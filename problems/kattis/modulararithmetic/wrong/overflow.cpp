// expect: WA
// Multiplies two 60-bit numbers in 64 bits.
#include <iostream>

#include "snippets/modular/inverse.hpp"

int main() {
    long long n, operations, x, y;
    char op;
    while (std::cin >> n >> operations && n) {
        while (operations-- && std::cin >> x >> op >> y) {
            if (op == '/') y = inverse(y, n);
            long long result = y < 0 ? -1 : static_cast<long long>(1ULL * x * y % n);
            if (op == '+') result = (x + y) % n;
            if (op == '-') result = (x - y + n) % n;
            std::cout << result << '\n';
        }
    }
}
