// expect: WA
// Tests its candidate with a product that does not fit 64 bits.
#include <iostream>

#include "snippets/euclid/egcd.hpp"

int main() {
    long long n, a;
    std::cin >> n >> a;
    const long long x = (egcd(a, n).x + n) % n;
    const bool inverts = static_cast<unsigned long long>(a) * x % n == 1;
    std::cout << n - a << ' ' << (inverts ? x : -1) << '\n';
}
