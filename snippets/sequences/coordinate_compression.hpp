#pragma once
#include <algorithm>
#include <utility>
#include <vector>

template <class T>
struct CompressionResult {
    std::vector<T> distinct;
    std::vector<long long> ranks;
};

/// Return {distinct, ranks}: the different values in increasing order, and each value's index
/// among them, so that distinct[ranks[i]] == values[i].
///
/// Range: a container of any values that < orders. Time: O(n log n).
template <class List = std::vector<long long>, class T = typename List::value_type>
CompressionResult<T> coordinate_compression(const List& values) {
    typedef std::pair<T, unsigned> Placed;
    std::vector<Placed> placed;
    placed.reserve(values.size());
    for (const auto& value : values) placed.emplace_back(value, unsigned(placed.size()));
    std::sort(placed.begin(), placed.end(), [](const Placed& a, const Placed& b) { return a.first < b.first; });
    CompressionResult<T> result{{}, std::vector<long long>(placed.size())};
    for (const Placed& each : placed) {
        if (result.distinct.empty() || result.distinct.back() < each.first) result.distinct.push_back(each.first);
        result.ranks[each.second] = (long long)result.distinct.size() - 1;
    }
    return result;
}
