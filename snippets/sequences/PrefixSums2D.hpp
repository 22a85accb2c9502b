#pragma once
#include <cassert>
#include <cstddef>
#include <iterator>
#include <vector>
#include "snippets/structures/_items.hpp"

/// Sums over rectangles of a grid that never changes. Give its rows.
/// `PrefixSums2D<> sums(grid)` holds long long. From C++17, `PrefixSums2D sums(grid)` holds the
/// values' type, or long long if that is wider.
///
/// Range: rows of one length; the sum of every rectangle fits in T. Time: O(cells) to build.
template <class T = long long>
class PrefixSums2D {
    std::ptrdiff_t width = 0;
    std::vector<T> corners;  // at i * (width + 1) + j, the sum of the first j cells of the first i rows
    T corner(long long i, long long j) const { return corners[std::size_t(i * (width + 1) + j)]; }

public:
    template <class Grid = std::vector<std::vector<T>>, class = bezout::Item<Grid>>
    explicit PrefixSums2D(const Grid& grid) {
        auto height = std::distance(std::begin(grid), std::end(grid));
        if (height) width = std::distance(std::begin(*std::begin(grid)), std::end(*std::begin(grid)));
        corners.resize(std::size_t((height + 1) * (width + 1)));
        T* above = corners.data();
        for (const auto& row : grid) {
            assert(std::distance(std::begin(row), std::end(row)) == width && "the rows differ in length");
            T total = T(), *below = ++above + width + 1;
            for (const auto& value : row) *below++ = *above++ + (total += bezout::exact<T>(value, 0));
        }
    }

    /// Return the sum of the cells in rows [top, bottom) and columns [left, right).
    /// Range: 0 <= top <= bottom <= height, 0 <= left <= right <= width. Time: O(1).
    T sum(long long top, long long left, long long bottom, long long right) const {
        return (corner(bottom, right) - corner(top, right)) - (corner(bottom, left) - corner(top, left));
    }
};

#ifdef __cpp_deduction_guides
template <class Grid, class Item = bezout::Item<std::remove_reference_t<decltype(*std::begin(std::declval<const Grid&>()))>>>
PrefixSums2D(const Grid&) -> PrefixSums2D<bezout::Widened<Item>>;
#endif
