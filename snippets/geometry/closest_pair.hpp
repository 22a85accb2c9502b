#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>
#include "snippets/geometry/_braced_point.hpp"
#include "snippets/geometry/_point_pair.hpp"

/// Return {squared_distance, i, j} for two points that are closest to each other, with indices
/// i < j. All three are -1 if there are fewer than two points.
///
/// Range: pairs, tuples, arrays, vectors or structs (x, y), which may repeat. Integers need
/// |x|, |y| < 2^62 and a result that fits a long long. Reals give a long double.
/// Time: O(n log^2 n) at worst, and one sort for points that are spread out.
template <class Point = bezout::BracedPoint, class T = decltype(bezout::xy(std::declval<Point>(), 0).first)>
PointPairResult<T> closest_pair(const std::vector<Point>& points) {
    struct Site {
        T across, up;
        long long index;
    };
    std::size_t n = points.size();
    if (n < 2) return {-1, -1, -1};
    std::vector<Site> sites, strip;
    sites.reserve(n);
    for (const Point& p : points) sites.push_back({bezout::xy(p, 0).first, bezout::xy(p, 0).second, (long long)sites.size()});
    auto squared = [](const Site& a, const Site& b) { return bezout::squared_length(a.across - b.across, a.up - b.up); };
    PointPairResult<T> best{squared(sites[0], sites[1]), 0, 1};
    auto is_near = [&](T gap) { return bezout::squared_length(gap, T()) < best.squared_distance; };
    std::sort(sites.begin(), sites.end(), [](const Site& a, const Site& b) { return a.across < b.across; });
    // Invariant: no run of this width has a pair that is closer than the best.
    for (std::size_t width = 1; width < n; width *= 2)
        for (std::size_t middle = width; middle < n; middle += 2 * width) {  // two runs meet here
            std::size_t start = middle, stop = middle;
            while (start > middle - width && is_near(sites[middle].across - sites[start - 1].across)) --start;
            while (stop < std::min(n, middle + width) && is_near(sites[stop].across - sites[middle - 1].across)) ++stop;
            strip.assign(sites.data() + start, sites.data() + stop);
            std::sort(strip.begin(), strip.end(), [](const Site& a, const Site& b) { return a.up < b.up; });
            for (auto a = strip.begin(); a != strip.end(); ++a)
                for (auto b = a + 1; b != strip.end() && is_near(b->up - a->up); ++b)
                    if (squared(*a, *b) < best.squared_distance) best = {squared(*a, *b), a->index, b->index};
        }
    return bezout::point_pair(best.squared_distance, best.i, best.j);
}
