#pragma once
#include <cmath>
#include <vector>
#include "snippets/geometry/_either_side.hpp"

/// Return the 0, 1 or 2 points {x, y} where the circle around a of radius r meets the one around b
/// of radius s. Of two, the first is on the right as one looks from a to b. Circles with one center
/// give none, even if they are the same. Whether they just touch is decided exactly for integers,
/// and by rounding for reals.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces;
/// r, s >= 0; exact for integers up to 10^9. The results are in long double. Time: O(1).
inline std::vector<bezout::RealPoint> circle_intersection(
    bezout::RealPoint a, bezout::LongReal r, bezout::RealPoint b, bezout::LongReal s) {
    bezout::RealPoint u = b - a;
    bezout::LongReal squared = u.dot(u), outer = (r + s) * (r + s) - squared, inner = squared - (r - s) * (r - s);
    if (squared == 0 || outer < 0 || inner < 0) return {};
    bezout::LongReal half = 0.5 / squared;
    return bezout::either_side(a + u * ((squared + (r + s) * (r - s)) * half), u.turned(), std::sqrt(outer * inner) * half);
}
