// expect: WA
// Every answer fits 32 bits, but the product on the way to it does not.
#include <cstdint>
#include <iostream>

#include "snippets/euclid/egcd.hpp"

int main() {
    long long queries, m, n, x, y;
    std::cin >> queries;
    while (queries-- && std::cin >> m >> n >> x >> y) {
        const auto e = egcd(m, n);
        const long long last = m / e.g * n;
        const long long year = static_cast<std::int32_t>(x + (y - x) / e.g * e.x * m);
        std::cout << ((y - x) % e.g ? -1 : ((year - 1) % last + last) % last + 1) << '\n';
    }
}
