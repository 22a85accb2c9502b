#pragma once
#include <vector>
#include "snippets/algebra/_butterflies.hpp"
#include "snippets/algebra/_reduced.hpp"
#include "snippets/algebra/_sum_mod.hpp"
#include "snippets/algebra/_transformed.hpp"

/// Return for each s the sum of all a[t], negated where s & t has an odd number of bits.
/// Sums are exact, or modulo m if it is not 0. With invert, find the list whose transform is a.
/// A product of two transforms, term by term, is the transform of the convolution by xor.
/// With ModInt values, the result has their type and m is their modulus; any other throws.
///
/// Range: any integers; the length is a power of two; to invert, m is odd, or it is 0 and
/// the result is whole; with no modulus, each result must fit a long long. Time: O(n log n).
template <class T = long long, class R = bezout::Scalar<T>>
std::vector<R> xor_transform(const std::vector<T>& a, long long invert = false,
                             long long m = bezout::Ring<R>::modulus(0)) {
    std::vector<long long> b = bezout::reduced(a, m);
    bezout::insist(!(b.size() & (b.size() - 1)), "the length must be a power of two");
    long long odd = 0;
    if (!bezout::inverts(invert))
        bezout::butterflies(b, [=](long long& u, long long& v) {
            long long sum = bezout::sum_mod(u, v, m);
            v = bezout::difference_mod(u, v, m), u = sum;
        });
    else if (m)
        bezout::butterflies(b, [=](long long& u, long long& v) {
            long long d = bezout::difference_mod(u, v, m), half = d / 2 + (-(d & 1) & (m / 2 + 1));
            u = bezout::sum_mod(v, half, m), v = half;
        });
    else  // halving at each step, nothing outgrows the given values
        bezout::butterflies(b, [&](long long& u, long long& v) {
            long long half = (u >> 1) - (v >> 1);
            odd |= u ^ v, u = v + half, v = half;
        });
    bezout::insist(!invert || !m || m % 2, "to invert, the modulus must be odd");
    bezout::insist(odd % 2 == 0, "this is not the transform of whole numbers");
    return bezout::as_results(b, (R*)nullptr);
}
