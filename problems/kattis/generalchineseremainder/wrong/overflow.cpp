// expect: WA
// Multiplies three 30-bit numbers before reducing them by the lcm.
#include <iostream>

#include "snippets/euclid/egcd.hpp"

int main() {
    long long queries, a, n, b, m;
    std::cin >> queries;
    while (queries-- && std::cin >> a >> n >> b >> m) {
        const auto e = egcd(n, m);
        const long long period = n / e.g * m;
        const auto steps = static_cast<unsigned long long>((b - a) / e.g * e.x);
        const long long x = (a + static_cast<long long>(steps * n) % period + period) % period;
        if ((b - a) % e.g) {
            std::cout << "no solution\n";
        } else {
            std::cout << x << ' ' << period << '\n';
        }
    }
}
