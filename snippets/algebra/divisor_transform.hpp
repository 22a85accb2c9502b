#pragma once
#include <vector>
#include "snippets/algebra/_prime_steps.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/algebra/_transformed.hpp"

/// Return for each i >= 1 the sum of a[d] over the divisors d of i; a[0] stays as it is.
/// Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
/// A product of two transforms, term by term, is the transform of the convolution by lcm.
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; any length; with no modulus, each result must fit a long long.
/// Time: O(n log log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> divisor_transform(const std::vector<T>& a, long long invert = false,
                                 long long m = bezout::Ring<R>::modulus(0)) {
    std::vector<long long> b = bezout::reduced(a, m);
    bezout::prime_steps(b, !bezout::inverts(invert), [=](long long u, long long& v) {
        v = invert ? bezout::difference_mod(v, u, m) : bezout::sum_mod(v, u, m);
    });
    return bezout::as_results(b, (R*)nullptr);
}
