#pragma once
#include "snippets/geometry/_real_point.hpp"

/// Return the point {x, y} of the line through a and b that is closest to p, or a if a == b.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces.
/// The result is in long double. Time: O(1).
inline bezout::RealPoint line_projection(bezout::RealPoint p, bezout::RealPoint a, bezout::RealPoint b) {
    bezout::RealPoint u = b - a;
    return u.dot(u) == 0 ? a : a + u * (u.dot(p - a) / u.dot(u));
}
