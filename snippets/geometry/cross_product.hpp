#pragma once
#include <utility>
#include "snippets/geometry/_braced_point.hpp"
#include "snippets/geometry/_orientation.hpp"

/// Return the cross product of b - a and c - a; without c, that of a and b. It is twice the area of
/// the triangle a, b, c: positive if these go counterclockwise, and 0 if they are in line.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two integers in braces. For integers
/// the result must fit a long long, as it does if |x|, |y| <= 10^9. Reals give a long double. Time: O(1).
template <class A = bezout::BracedPoint, class B = bezout::BracedPoint, class C = bezout::BracedPoint>
auto cross_product(const A& a, const B& b, const C& c = {0, 0})
    -> decltype(bezout::xy(a, 0).first + bezout::xy(b, 0).first + bezout::xy(c, 0).first) {
    typedef decltype(bezout::xy(a, 0).first + bezout::xy(b, 0).first + bezout::xy(c, 0).first) T;
    typedef decltype(T() + 0ULL) Sum;  // unsigned for integers, so a result that fits survives an overflow on the way
    std::pair<Sum, Sum> p = bezout::xy(a, 0), q = bezout::xy(b, 0), r = bezout::xy(c, 0);
    return T((q.first - p.first) * (r.second - p.second) - (q.second - p.second) * (r.first - p.first));
}
