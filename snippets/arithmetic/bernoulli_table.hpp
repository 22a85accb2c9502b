#pragma once
#include <cstddef>
#include <vector>
#include "snippets/algebra/_reciprocals.hpp"
#include "snippets/algebra/_series.hpp"
#include "snippets/modular/_product_mod.hpp"

/// Return the Bernoulli numbers B(0) to B(n) modulo p, where B(1) is -1/2.
///
/// Range: n >= 0; a prime p > n + 1, or it throws. Time: O(n log n).
inline std::vector<long long> bernoulli_table(long long n, long long p = 1000000007) {  // {{ M }}
    if (n < 0) return {};
    // B(i) / i! are the terms of x / (e^x - 1), whose inverse has the terms 1 / (i + 1)!.
    bezout::Series a = bezout::reciprocals(std::size_t(n) + 2, p), table(1, 1 % p);
    for (std::size_t i = 1; i + 1 < a.size(); i++) a[i] = bezout::product_mod(a[i - 1], a[i + 1], p);
    bezout::extend_inverse(a, table, std::size_t(n) + 1, p);
    long long factorial = 1, i = 0;
    for (long long& v : table)
        v = bezout::product_mod(v, factorial, p), factorial = bezout::product_mod(factorial, ++i, p);
    return table;
}
