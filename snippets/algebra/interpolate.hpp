#pragma once
#include <cstddef>
#include <vector>
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_series.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/modular/_binary_inverse.hpp"
#include "snippets/modular/_product_mod.hpp"

/// Return the n coefficients, from the constant on, of the polynomial f with f(x[i]) == y[i] (mod p).
/// With ModInt values, the result has their type and p is their modulus; any other throws.
///
/// Range: any integers; prime p; the x differ modulo p, or it throws. Time: O(n log^2 n).
template <class A = long long, class B = bezout::Scalar<A>, class R = bezout::Scalar<A, B>>
std::vector<R> interpolate(const std::vector<A>& x, const std::vector<B>& y,
                           long long p = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    using bezout::product_terms;
    bezout::insist(x.size() == y.size(), "there must be as many y as x");
    if (x.empty()) return {};
    // Node i has the children 2i and 2i + 1. q[i] is the product of 1 - x*t over its leaves.
    std::size_t n = x.size();
    std::vector<bezout::Series> q(n), f(2 * n);
    for (long long v : bezout::reduced(x, p)) q.push_back({1 % p, v ? p - v : 0});
    for (std::size_t i = n; --i;) q[i] = bezout::polynomial_product<long long>(q[2 * i], q[2 * i + 1], p);
    // Downwards, f[i] is the terms just below t^n of slope / q[i], one for each leaf. At a leaf,
    // that is the product of its x less each other x.
    bezout::Series slope(n), g(1, 1 % p), values = bezout::reduced(y, p);
    for (std::size_t i = 0; i < n; i++) slope[i] = bezout::product_mod(q[1][i], (long long)(n - i), p);
    bezout::extend_inverse(q[1], g, n, p);
    f[1] = product_terms(slope, g, 0, n, p);
    for (std::size_t i = 2; i < 2 * n; i++)
        f[i] = product_terms(f[i / 2], q[i ^ 1], q[i ^ 1].size() - 1, f[i / 2].size(), p);
    for (std::size_t i = 0; i < n; i++) {
        long long scale = bezout::binary_inverse(f[n + i][0], p);
        bezout::insist(scale >= 0, "the x must differ modulo the prime p");
        f[n + i][0] = bezout::product_mod(values[i], scale, p);
    }
    for (std::size_t i = n; --i;) {  // upwards, f[i] / q[i] is the sum of the children's fractions
        bezout::Series left = product_terms(f[2 * i], q[2 * i + 1], 0, f[i].size(), p);
        f[i] = product_terms(f[2 * i + 1], q[2 * i], 0, left.size(), p);
        for (std::size_t j = 0; j < left.size(); j++) f[i][j] = bezout::sum_mod(f[i][j], left[j], p);
    }
    return std::vector<R>(f[1].rbegin(), f[1].rend());
}
