#pragma once
#include <vector>
#include "snippets/arithmetic/_dirichlet.hpp"

/// Return the prefix sums of h modulo m, where h(k) is the sum of f(d) * g(k / d) over d dividing k.
/// Each of the three lists holds its function's sums from 1 up to each of floor_quotients(n).
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; n <= 10^13; m >= 1, prime or not. Time: O(n^(2/3)).
template <class A = long long, class B = bezout::Scalar<A>, class R = bezout::Scalar<A, B>>
std::vector<R> dirichlet_product(long long n, const std::vector<A>& f, const std::vector<B>& g,
                                 long long m = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    bezout::Dirichlet ring(n, m);
    std::vector<long long> h = ring.product(ring.table(f), ring.table(g));
    return std::vector<R>(h.begin() + 1, h.end());
}
