#pragma once
#include <cmath>
#include "snippets/geometry/_real_point.hpp"

/// Return the distance from p to the segment from a to b, which may be a single point.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces.
/// The result is a long double. Time: O(1).
inline bezout::LongReal segment_distance(bezout::RealPoint p, bezout::RealPoint a, bezout::RealPoint b) {
    bezout::RealPoint u = b - a, from_a = p - a, from_b = p - b;
    if (u.dot(from_a) <= 0) return std::sqrt(from_a.dot(from_a));
    if (u.dot(from_b) >= 0) return std::sqrt(from_b.dot(from_b));
    return std::fabs(u.turned().dot(from_a)) / std::sqrt(u.dot(u));
}
