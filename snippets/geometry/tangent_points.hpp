#pragma once
#include <cmath>
#include <vector>
#include "snippets/geometry/_either_side.hpp"

/// Return the points {x, y} where lines through p touch a circle: none if p is inside, and p if it
/// is on the circle. Of two, the first is on the right as one looks from the center to p.
/// Whether p is on the circle is decided exactly for integers, and by rounding for reals.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces;
/// radius >= 0; exact for integers up to 10^9. The results are in long double. Time: O(1).
inline std::vector<bezout::RealPoint> tangent_points(bezout::RealPoint p, bezout::RealPoint center, bezout::LongReal radius) {
    bezout::RealPoint u = p - center;
    bezout::LongReal squared = u.dot(u), room = squared - radius * radius;
    if (room < 0) return {};
    bezout::LongReal scale = squared > 0 ? radius / squared : 0;
    return bezout::either_side(center + u * (radius * scale), u.turned(), std::sqrt(room) * scale);
}
