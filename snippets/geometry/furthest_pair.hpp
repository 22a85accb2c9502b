#pragma once
#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/geometry/_point_pair.hpp"
#include "snippets/geometry/convex_hull.hpp"

/// Return {squared_distance, i, j} for two points that are furthest from each other, with indices
/// i < j. All three are -1 if there are fewer than two points.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), which may repeat. Integers need
/// |x|, |y| < 2^62 and a result that fits a long long. Reals give a long double. Time: O(n log n).
template <class Point = bezout::BracedPoint, class T = decltype(bezout::xy(std::declval<Point>(), 0).first)>
PointPairResult<T> furthest_pair(const std::vector<Point>& points) {
    if (points.size() < 2) return {-1, -1, -1};
    std::vector<std::pair<T, T>> all;
    all.reserve(points.size());
    for (const Point& p : points) all.push_back(bezout::xy(p, 0));
    auto hull = ::convex_hull(std::move(all));
    std::size_t n = hull.size(), last = std::size_t(std::max_element(hull.begin(), hull.end()) - hull.begin());
    if (n == 1) return {0, 0, 1};
    hull.push_back(hull[0]);
    std::size_t a = 0, b = last;
    T most = 0;
    // Two parallel lines turn around the hull: one along its lower chain, and one along its upper.
    for (std::size_t i = 0, j = last; i < last || j < n;) {
        T squared = bezout::squared_length(hull[i].first - hull[j].first, hull[i].second - hull[j].second);
        if (squared > most) most = squared, a = i, b = j;
        bool lower_turns = j == n || (i < last && bezout::cross_sign(
            hull[i + 1].first - hull[i].first, hull[j + 1].second - hull[j].second,
            hull[i + 1].second - hull[i].second, hull[j + 1].first - hull[j].first) < 0);
        ++(lower_turns ? i : j);
    }
    auto index = [&](std::size_t k) {
        auto is_it = [&](const Point& p) { return bezout::xy(p, 0) == hull[k]; };
        return std::find_if(points.begin(), points.end(), is_it) - points.begin();
    };
    return bezout::point_pair(most, index(a), index(b));
}
