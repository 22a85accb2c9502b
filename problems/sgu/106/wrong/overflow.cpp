// expect: WA
// Keeps the count in 32 bits, though with a = b = c = 0 the whole box counts.
#include <cstdint>
#include <iostream>

#include "snippets/euclid/count_linear.hpp"

int main() {
    long long a, b, c, x1, x2, y1, y2;
    std::cin >> a >> b >> c >> x1 >> x2 >> y1 >> y2;
    std::cout << static_cast<std::uint32_t>(count_linear(a, b, -c, x1, x2, y1, y2)) << '\n';
}
