#pragma once
#include <cassert>
#include <cmath>
#include <vector>
#include "snippets/geometry/_either_side.hpp"
#include "snippets/geometry/_real_cross.hpp"

/// Return the 0, 1 or 2 points {x, y} where a circle meets the line through a and b, in the order
/// from a to b. Whether they just touch is decided exactly for integers, and by rounding for reals.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces;
/// a != b; radius >= 0; exact for integers up to 10^9. The results are in long double. Time: O(1).
inline std::vector<bezout::RealPoint> circle_line_intersection(
    bezout::RealPoint center, bezout::LongReal radius, bezout::RealPoint a, bezout::RealPoint b) {
    bezout::RealPoint u = b - a;
    bezout::LongReal squared = u.dot(u), side = u.turned().dot(center - a);
    assert(squared > 0 && "a line needs two different points");
    bezout::LongReal room = bezout::real_cross({radius * radius, side}, {side, squared});  // r^2 |u|^2 - side^2
    if (room < 0) return {};
    return bezout::either_side(center - u.turned() * (side / squared), u, std::sqrt(room) / squared);
}
