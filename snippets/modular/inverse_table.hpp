#pragma once
#include <cstddef>
#include <vector>
#include "snippets/modular/inverse.hpp"
#include "snippets/modular/mul_mod.hpp"

/// Return the list of inverse(i, m) for 0 <= i <= n; -1 stands where there is none.
///
/// Range: n >= 0, m >= 1. Time: O(n) for a prime m > n, else O(n log m).
inline std::vector<long long> inverse_table(long long n, long long m = 1000000007) {  // {{ M }}
    std::vector<long long> table(std::size_t(n) + 1, ::inverse(0, m));
    for (long long i = 1; i <= n; i++) {
        // m == (m / i)*i + m % i, so 1/i == -(m / i) / (m % i)
        long long x = table[std::size_t(m % i)];
        table[std::size_t(i)] = x < 0 ? ::inverse(i, m) : ::mul_mod(m - m / i, x, m);
    }
    return table;
}
