#pragma once
#include <cstddef>
#include <vector>
#include "snippets/algebra/_ring.hpp"
#include "snippets/modular/_product_mod.hpp"

namespace bezout {
// The list of 1/i modulo m, for 1 <= i < size.
inline std::vector<long long> reciprocals(std::size_t size, long long m) {
    std::vector<long long> table(size, 1 % m);
    for (long long i = 2; i < (long long)size; i++) {
        insist(m % i, "the modulus is too small, or is not a prime");
        table[std::size_t(i)] = product_mod(m - m / i, table[std::size_t(m % i)], m);
    }
    return table;
}
}
