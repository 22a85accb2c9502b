#pragma once
#include <vector>
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_series.hpp"
#include "snippets/modular/_binary_inverse.hpp"

/// Return the first len(a) terms of the power series 1/a, modulo m. For more, pad a with zeros.
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; m >= 1, prime or not; a[0] coprime to m, or it throws. Time: O(n log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> series_inverse(const std::vector<T>& a,
                              long long m = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    if (a.empty()) return {};
    bezout::Series f = bezout::reduced(a, m), g(1, bezout::binary_inverse(f[0], m));
    bezout::insist(g[0] >= 0, "the constant term must have an inverse");
    bezout::extend_inverse(f, g, f.size(), m);
    return std::vector<R>(g.begin(), g.end());
}
