#pragma once
#include <utility>
#include <vector>
#include "snippets/geometry/_orientation.hpp"

/// Return 0 if the point is outside the polygon, 1 if it is on a side, and 2 if it is inside.
/// Where sides cross, inside is where a ray from the point crosses an odd number of them.
/// With real coordinates, rounding may decide for a point that is all but on a side.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), or two numbers in braces; the corners
/// in order, either way round; integers need |x|, |y| < 2^62. Time: O(n).
template <class Point = std::pair<bezout::LongReal, bezout::LongReal>,
          class Corner = std::pair<bezout::LongReal, bezout::LongReal>>
long long point_in_polygon(const Point& point, const std::vector<Corner>& polygon) {
    typedef decltype(bezout::xy(point, 0).first + bezout::xy(polygon[0], 0).first) T;
    if (polygon.empty()) return 0;
    std::pair<T, T> p = bezout::xy(point, 0), a = bezout::xy(polygon.back(), 0);
    bool inside = false;
    for (const Corner& corner : polygon) {
        std::pair<T, T> b = bezout::xy(corner, 0);
        if ((a.second > p.second) != (b.second > p.second)) {  // the side has the point's height
            long long turn = bezout::orientation(a, b, p);
            if (!turn) return 1;
            inside ^= (turn > 0) == (b.second > p.second);  // it passes on the right
        } else if (b.second == p.second) {
            if (b.first == p.first || (a.second == p.second && (a.first < p.first) != (b.first < p.first))) return 1;
        }
        a = b;
    }
    return inside ? 2 : 0;
}
