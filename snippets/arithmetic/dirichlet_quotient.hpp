#pragma once
#include <vector>
#include "snippets/arithmetic/_dirichlet.hpp"
#include "snippets/modular/_binary_inverse.hpp"

/// Return the f for which dirichlet_product(n, f, g, m) is h. If h is all ones, f is g's inverse.
/// Each of the three lists holds its function's sums from 1 up to each of floor_quotients(n).
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; n <= 10^13; m >= 1, prime or not; g(1) coprime to m, or it throws.
/// Time: O(n^(2/3)).
template <class A = long long, class B = bezout::Scalar<A>, class R = bezout::Scalar<A, B>>
std::vector<R> dirichlet_quotient(long long n, const std::vector<A>& h, const std::vector<B>& g,
                                  long long m = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    bezout::Dirichlet ring(n, m);
    bezout::Dirichlet::Table goal = ring.table(h), by = ring.table(g), f(ring.size);
    if (n < 1) return {};
    long long root = ring.root, size = ring.size, scale = bezout::binary_inverse(by[1], m);
    bezout::insist(scale >= 0, "the divisor's first value must have an inverse");
    for (long long x = 1; x <= root; x++) {  // until now, f[x] gathered what smaller values add to h(x)
        f[x] = ring.times(scale, goal[x] - goal[x - 1], -scale, f[x]);
        for (long long y = 2; x * y <= root; y++) ring.add(f[x * y], ring.times(f[x], by[y] - by[y - 1]));
        ring.add(f[x], f[x - 1]);
    }
    // With 0 for the sums beyond the root, the product up to n / z lacks each g(y) * f[n / (z*y)].
    bezout::Dirichlet::Table known = ring.product(f, by);
    for (long long z = size - root - 1; z > 0; z--) {
        for (long long y = 2; z * y < size - root; y++)
            ring.add(known[size - z], ring.times(by[y] - by[y - 1], f[size - z * y]));
        f[size - z] = ring.times(scale, goal[size - z] - known[size - z]);
    }
    return std::vector<R>(f.begin() + 1, f.end());
}
