#pragma once
#include <utility>
#include <vector>
#include "snippets/geometry/_braced_point.hpp"
#include "snippets/geometry/_orientation.hpp"

/// Return twice the area of a polygon: positive if its corners go counterclockwise, and negative
/// if clockwise. For integer corners, that is an integer.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), in order along sides that do not cross.
/// For integers the result must fit a long long, as it does if |x|, |y| <= 10^9. Reals give a long
/// double. Time: O(n).
template <class Point = bezout::BracedPoint, class T = decltype(bezout::xy(std::declval<Point>(), 0).first)>
T twice_area(const std::vector<Point>& polygon) {
    typedef decltype(T() + 0ULL) Sum;  // unsigned for integers, so a result that fits survives an overflow on the way
    if (polygon.empty()) return 0;
    std::pair<Sum, Sum> a = bezout::xy(polygon.back(), 0);
    Sum total = 0, base = 2 * a.second;  // measured from here, reals that are far out lose no digits
    for (const Point& corner : polygon) {
        std::pair<Sum, Sum> b = bezout::xy(corner, 0);
        total += (a.first - b.first) * (a.second - base + b.second), a = b;  // the trapezoid below a side
    }
    return T(total);
}
