#pragma once
#include <vector>
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/modular/_binary_inverse.hpp"
#include "snippets/modular/_product_mod.hpp"

/// Return f(x) modulo p, for the polynomial f of degree below len(y) with f(i) == y[i].
/// With ModInt values, the result has their type and p is their modulus; any other throws.
///
/// Range: any integers; a prime p >= len(y), or it throws. Time: O(n + log p).
template <class T = long long, class X = long long, class R = bezout::Scalar<T, X>>
R interpolate_at(const std::vector<T>& y, X x,
                 long long p = bezout::Ring<R>::modulus(1000000007)) {  // {{ M }}
    auto times = [=](long long a, long long b) { return bezout::product_mod(a, b, p); };
    long long at = times(bezout::Ring<X>::congruent(x, p), 1), n = (long long)y.size();
    long long i = 0, total = 0, weight = 1, scale = 1;
    for (long long value : bezout::reduced(y, p)) {  // Lagrange's sum, over one common denominator
        if (i) weight = times(times(weight, at - i + 1), i - n), scale = times(scale, -i * i);
        total = bezout::sum_mod(times(times(total, at - i), i), times(value, weight), p), i++;
    }
    scale = bezout::binary_inverse(scale, p);
    bezout::insist(scale >= 0, "the modulus is too small, or is not a prime");
    return times(total, scale);
}
