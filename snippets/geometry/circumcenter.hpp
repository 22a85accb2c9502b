#pragma once
#include "snippets/geometry/_point_result.hpp"
#include "snippets/geometry/_real_cross.hpp"

/// Return the center {x, y} of the circle through a, b and c. ok is false if they are in line.
/// That is decided exactly for integers, and by rounding for reals.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces;
/// integers need |x|, |y| < 2^62. The result is in long double. Time: O(1).
inline PointResult circumcenter(bezout::RealPoint a, bezout::RealPoint b, bezout::RealPoint c) {
    bezout::RealPoint u = b - a, v = c - a;
    bezout::LongReal turn = bezout::real_cross(u, v);
    if (turn == 0) return {0, 0, false};
    bezout::RealPoint p = a + (u + u.turned() * (v.dot(c - b) / turn)) * 0.5;  // on the bisector of a and b
    return {p.x, p.y, true};
}
