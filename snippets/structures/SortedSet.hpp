#pragma once
#include <algorithm>
#include <vector>
#include "snippets/structures/SortedMultiset.hpp"

/// A SortedMultiset that holds each value at most once. It has all of that class's methods:
/// the neighbours floor, ceiling, lower and higher, and rank, kth, remove and the rest.
/// `SortedSet<> s` or `SortedSet<> s(values)` holds long long.
///
/// Range: values that < orders. Time: O(n log n) to build.
template <class T = long long>
class SortedSet : public SortedMultiset<T> {
    static std::vector<T> distinct(std::vector<T> values) {
        std::stable_sort(values.begin(), values.end());
        values.erase(std::unique(values.begin(), values.end(), [](const T& a, const T& b) { return !(a < b); }), values.end());
        return values;
    }

public:
    SortedSet() {}

    template <class List = std::vector<T>, class = bezout::Item<List>>
    explicit SortedSet(const List& values) : SortedMultiset<T>(distinct(bezout::items<T>(values))) {}

    /// Add a value, unless the set has one that equals it.
    /// Time: O(log n).
    template <class Given = T>
    void add(const Given& given) {
        T value = bezout::exact<T>(given, 0);
        if (!this->count(value)) SortedMultiset<T>::add(value);
    }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
SortedSet(const List&) -> SortedSet<bezout::Widened<Item>>;
#endif
