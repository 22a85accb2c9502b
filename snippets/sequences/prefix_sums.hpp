#pragma once
#include <type_traits>
#include <vector>

namespace bezout {
template <class T>  // narrow integers add up as long long, and floats as double
using Total = decltype(T() + typename std::conditional<std::is_floating_point<T>::value, double, long long>::type());
}

/// Return the n + 1 sums of the first 0, 1, ..., n values.
/// The values in [left, right) add up to sums[right] - sums[left].
///
/// Range: a container of integers, reals or ModInt. Integers add up as long long, unless their own
/// type is wider, and the sums must fit. Time: O(n).
template <class List = std::vector<long long>>
std::vector<bezout::Total<typename List::value_type>> prefix_sums(const List& values) {
    std::vector<bezout::Total<typename List::value_type>> sums(values.size() + 1);
    auto at = sums.begin();
    for (const auto& value : values) at[1] = at[0] + value, ++at;
    return sums;
}
