// Count how often a value occurs in a range.
// https://judge.yosupo.jp/problem/static_range_frequency
#include <algorithm>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/reading/write_line.hpp"
#include "snippets/sequences/coordinate_compression.hpp"

int main() {
    std::vector<long long> values(read_int());
    long long queries = read_int();
    for (long long& value : values) value = read_int();
    auto compressed = coordinate_compression(values);
    const auto& distinct = compressed.distinct;
    std::vector<std::vector<long long>> places(distinct.size());
    for (std::size_t i = 0; i < values.size(); ++i) places[compressed.ranks[i]].push_back(i);
    auto below = [](const std::vector<long long>& sorted, long long bound) -> std::size_t {
        return std::lower_bound(sorted.begin(), sorted.end(), bound) - sorted.begin();
    };
    while (queries--) {
        long long left = read_int(), right = read_int(), value = read_int();
        std::size_t rank = below(distinct, value);
        bool occurs = rank < distinct.size() && distinct[rank] == value;
        write_line(occurs ? below(places[rank], right) - below(places[rank], left) : 0);
    }
}
