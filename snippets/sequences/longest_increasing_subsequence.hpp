#pragma once
#include <cstddef>
#include <vector>

/// Return the indices of a longest subsequence whose values increase, in order.
/// If strict is false, equal values may follow each other.
///
/// Range: a container of any values that < orders. Time: O(n log n).
template <class List = std::vector<long long>>
std::vector<long long> longest_increasing_subsequence(const List& values, bool strict = true) {
    typedef typename List::value_type T;
    std::vector<T> tails;           // tails[k] is the least value that ends a subsequence of k + 1
    std::vector<unsigned> earlier;  // for each value, how many come before it in its best subsequence
    earlier.reserve(values.size());
    for (const T& value : values) {
        auto precedes = [&](const T& tail) { return strict ? tail < value : !(value < tail); };
        std::size_t k = tails.size();
        if (!k || precedes(tails.back())) {
            tails.push_back(value);
        } else {
            k = 0;  // a binary search whose steps need no branch
            for (std::size_t span = tails.size(); span > 1; span -= span / 2)
                k += span / 2 * precedes(tails[k + span / 2 - 1]);
            tails[k] = value;
        }
        earlier.push_back(unsigned(k));
    }
    std::vector<long long> indices(tails.size());
    for (std::size_t i = earlier.size(), k = tails.size(); k;)
        if (earlier[--i] == k - 1) indices[--k] = (long long)i;
    return indices;
}
