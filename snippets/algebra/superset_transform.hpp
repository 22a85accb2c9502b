#pragma once
#include <vector>
#include "snippets/algebra/_butterflies.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/algebra/_transformed.hpp"

/// Return for each s the sum of a[t] over the supersets t of s, as bit masks: t & s == s.
/// Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
/// A product of two transforms, term by term, is the transform of the convolution by and.
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; any length; with no modulus, each result must fit a long long.
/// Time: O(n log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> superset_transform(const std::vector<T>& a, long long invert = false,
                                  long long m = bezout::Ring<R>::modulus(0)) {
    std::vector<long long> b = bezout::reduced(a, m);
    typedef long long& Item;  // with a constant 0 for m, the steps are plain sums and differences
    if (bezout::inverts(invert) && m) bezout::butterflies(b, [=](Item u, Item v) { u = bezout::difference_mod(u, v, m); });
    else if (invert) bezout::butterflies(b, [](Item u, Item v) { u = bezout::difference_mod(u, v, 0); });
    else if (m) bezout::butterflies(b, [=](Item u, Item v) { u = bezout::sum_mod(u, v, m); });
    else bezout::butterflies(b, [](Item u, Item v) { u = bezout::sum_mod(u, v, 0); });
    return bezout::as_results(b, (R*)nullptr);
}
