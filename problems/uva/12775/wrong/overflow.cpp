// expect: WA
// Adds up the ways in 32 bits.
#include <cstdint>
#include <iostream>

#include "snippets/euclid/egcd.hpp"

int main() {
    long long queries, a, b, c, p;
    std::cin >> queries;
    for (long long i = 1; i <= queries && std::cin >> a >> b >> c >> p; ++i) {
        const auto e = egcd(a, b);
        const long long period = b / e.g, unit = (e.x + period) % period;
        std::uint32_t ways = 0;
        for (; p >= 0; p -= c) {
            if (p % e.g) continue;
            const long long x = p / e.g * unit % period;
            if (a * x <= p) ways += static_cast<std::uint32_t>((p / a - x) / period + 1);
        }
        std::cout << "Case " << i << ": " << ways << '\n';
    }
}
