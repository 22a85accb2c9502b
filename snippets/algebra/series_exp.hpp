#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>
#include "snippets/algebra/_reciprocals.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_series.hpp"
#include "snippets/modular/_product_mod.hpp"

/// Return the first len(a) terms of the power series exp(a), modulo p. For more, pad a with zeros.
/// With ModInt values, the result has their type and p is their modulus; any other throws.
///
/// Range: any integers; a[0] == 0 and a prime p >= len(a), or it throws. Time: O(n log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> series_exp(const std::vector<T>& a,
                          long long p = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    if (a.empty()) return {};
    std::size_t n = a.size();
    bezout::Series slope = bezout::reduced(a, p), f(1, 1 % p), g = f, over = bezout::reciprocals(n, p);
    bezout::insist(slope[0] == 0, "the constant term must be 0");
    for (std::size_t i = 0; i < n; i++) slope[i] = bezout::product_mod(slope[i], (long long)i, p);
    // f has h terms of exp(a), and g is 1/f. x * (a - log f)' is g times slope * f from x^h on.
    for (std::size_t h; (h = f.size()) < n;) {
        std::size_t more = std::min(h, n - h);
        bezout::extend_inverse(f, g, more, p);
        bezout::Series error = bezout::product_terms(slope, f, h, h + more, p);
        error = bezout::product_terms(error, g, 0, more, p);
        for (std::size_t i = 0; i < more; i++) error[i] = bezout::product_mod(error[i], over[h + i], p);
        for (long long v : bezout::product_terms(error, f, 0, more, p)) f.push_back(v);
    }
    return std::vector<R>(f.begin(), f.end());
}
