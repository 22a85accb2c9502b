#pragma once
#include <cstddef>
#include <vector>
#include "snippets/algebra/_reciprocals.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_series.hpp"
#include "snippets/modular/_product_mod.hpp"

/// Return the first len(a) terms of the power series log(a), modulo p. For more, pad a with zeros.
/// With ModInt values, the result has their type and p is their modulus; any other throws.
///
/// Range: any integers; a[0] == 1 and a prime p >= len(a), or it throws. Time: O(n log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> series_log(const std::vector<T>& a,
                          long long p = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    if (a.empty()) return {};
    std::size_t n = a.size();
    bezout::Series f = bezout::reduced(a, p), g(1, 1 % p), over = bezout::reciprocals(n, p);
    bezout::insist(f[0] == g[0], "the constant term must be 1");
    bezout::extend_inverse(f, g, n, p);
    for (std::size_t i = 0; i < n; i++) f[i] = bezout::product_mod(f[i], (long long)i, p);
    f = bezout::product_terms(f, g, 0, n, p);  // x times the derivative of log(a)
    for (std::size_t i = 0; i < n; i++) f[i] = bezout::product_mod(f[i], over[i], p);
    return std::vector<R>(f.begin(), f.end());
}
