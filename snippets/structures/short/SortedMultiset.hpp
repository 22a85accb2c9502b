#pragma once
#include <algorithm>
#include "snippets/structures/_items.hpp"
#include "snippets/structures/_sought.hpp"

/// Values in ascending order, with repeats, that can be read by position. Time: O(n) for a change.
template <class T = long long>
struct SortedMultiset {
    std::vector<T> all;
    SortedMultiset() {}
    template <class List = std::vector<T>, class = bezout::Item<List>>
    explicit SortedMultiset(const List& values) : all(bezout::items<T>(values)) { std::sort(all.begin(), all.end()); }
    template <class Given = T>
    void add(const Given& value) { all.insert(all.begin() + std::ptrdiff_t(upper_rank(value)), bezout::exact<T>(value, 0)); }
    template <class Given = T>
    bool remove(const Given& value) {
        if (!count(value)) return false;
        pop(rank(value));
        return true;
    }
    template <class Given = T>
    long long rank(const Given& value) const { return std::lower_bound(all.begin(), all.end(), bezout::Sought<T, Given>(value)) - all.begin(); }
    template <class Given = T>
    long long upper_rank(const Given& value) const { return std::upper_bound(all.begin(), all.end(), bezout::Sought<T, Given>(value)) - all.begin(); }
    template <class Given = T>
    long long count(const Given& value) const { return upper_rank(value) - rank(value); }
    struct NeighbourResult { T value; bool ok; };
    NeighbourResult neighbour(long long k) const { return 0 <= k && k < size() ? NeighbourResult{kth(k), true} : NeighbourResult{T(), false}; }
    template <class Given = T>
    NeighbourResult floor(const Given& value) const { return neighbour(upper_rank(value) - 1); }
    template <class Given = T>
    NeighbourResult ceiling(const Given& value) const { return neighbour(rank(value)); }
    template <class Given = T>
    NeighbourResult lower(const Given& value) const { return neighbour(rank(value) - 1); }
    template <class Given = T>
    NeighbourResult higher(const Given& value) const { return neighbour(upper_rank(value)); }
    T kth(long long k) const { return (k < 0 ? all.end() : all.begin())[std::ptrdiff_t(k)]; }
    T pop(long long k = -1) {
        T value = kth(k);
        all.erase((k < 0 ? all.end() : all.begin()) + std::ptrdiff_t(k));
        return value;
    }
    long long size() const { return (long long)all.size(); }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
SortedMultiset(const List&) -> SortedMultiset<bezout::Widened<Item>>;
#endif
