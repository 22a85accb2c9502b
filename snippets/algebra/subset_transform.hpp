#pragma once
#include <vector>
#include "snippets/algebra/_butterflies.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/algebra/_transformed.hpp"

/// Return for each s the sum of a[t] over the subsets t of s, as bit masks: t & s == t.
/// Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
/// A product of two transforms, term by term, is the transform of the convolution by or.
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; any length; with no modulus, each result must fit a long long.
/// Time: O(n log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> subset_transform(const std::vector<T>& a, long long invert = false,
                                long long m = bezout::Ring<R>::modulus(0)) {
    std::vector<long long> b = bezout::reduced(a, m);
    typedef long long& Item;  // with a constant 0 for m, the steps are plain sums and differences
    if (bezout::inverts(invert) && m) bezout::butterflies(b, [=](Item u, Item v) { v = bezout::difference_mod(v, u, m); });
    else if (invert) bezout::butterflies(b, [](Item u, Item v) { v = bezout::difference_mod(v, u, 0); });
    else if (m) bezout::butterflies(b, [=](Item u, Item v) { v = bezout::sum_mod(v, u, m); });
    else bezout::butterflies(b, [](Item u, Item v) { v = bezout::sum_mod(v, u, 0); });
    return bezout::as_results(b, (R*)nullptr);
}
