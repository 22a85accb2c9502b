#pragma once
#include <algorithm>
#include <cmath>
#include <cstddef>
#include <tuple>
#include <utility>
#include <vector>
#include "snippets/euclid/_whole.hpp"
#include "snippets/graphs/_field.hpp"

/// Return the indices of q ranges (left, right) in an order for Mo's algorithm: a window that
/// visits them so moves its ends O(n sqrt(q) + q) steps in all, where n is the greatest right.
/// A range has one of the types of an edge: a pair, tuple, array or vector.
///
/// Range: 0 <= left <= right < 2^62. Time: O(q log q).
template <class Range = std::pair<long long, long long>>
std::vector<long long> mo_order(const std::vector<Range>& queries) {
    long long n = 0;
    for (const Range& range : queries) n = std::max(n, (long long)bezout::whole(bezout::field<1>(range)));
    // The left end moves q * width / 3 steps, and the right end n / 2 in each strip.
    long long width = n / ((long long)std::sqrt(2 * queries.size() / 3) + 1) + 1;
    std::vector<std::tuple<long long, long long, std::size_t>> keys;
    for (const Range& range : queries) {  // the right end goes up in one strip of left ends, and down in the next
        long long strip = (long long)bezout::whole(bezout::field<0>(range)) / width, right = (long long)bezout::field<1>(range);
        keys.emplace_back(strip, strip % 2 ? -right : right, keys.size());
    }
    std::sort(keys.begin(), keys.end());
    std::vector<long long> order;
    for (const auto& key : keys) order.push_back((long long)std::get<2>(key));
    return order;
}
