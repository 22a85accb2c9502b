#pragma once
#include "snippets/geometry/_point_result.hpp"
#include "snippets/geometry/_real_cross.hpp"

/// Return the point {x, y} where the line through a and b meets the one through c and d. ok is
/// false if they are parallel or the same. That is decided exactly for integers, and by rounding for reals.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces;
/// a != b and c != d; integers need |x|, |y| < 2^62. The result is in long double. Time: O(1).
inline PointResult line_intersection(bezout::RealPoint a, bezout::RealPoint b, bezout::RealPoint c, bezout::RealPoint d) {
    bezout::LongReal turn = bezout::real_cross(b - a, d - c);
    if (turn == 0) return {0, 0, false};
    bezout::RealPoint p = a + (b - a) * (bezout::real_cross(c - a, d - c) / turn);
    return {p.x, p.y, true};
}
