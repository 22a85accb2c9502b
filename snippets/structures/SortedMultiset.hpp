#pragma once
#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/structures/_floor_log2.hpp"
#include "snippets/structures/_items.hpp"
#include "snippets/structures/_sought.hpp"

/// A collection of n values in ascending order, with repeats, that can be read by position.
/// `SortedMultiset<> s` or `SortedMultiset<> s(values)` holds long long. From C++17,
/// `SortedMultiset s(values)` holds the values' type, or long long if that is wider.
/// A change also moves up to B = 1024 values, and takes O(n / B^2) amortized time for the index.
///
/// Range: values that < orders. Time: O(n log n) to build.
template <class T = long long>
class SortedMultiset {
public:
    struct NeighbourResult { T value; bool ok; };

private:
    typedef std::vector<T> Block;
    long long n = 0;
    std::vector<Block> blocks;     // only the last may be empty
    Block lasts;                   // the last value of each other block
    std::vector<long long> sizes;  // and their sizes, as a Fenwick tree

    template <class Value>
    static long long first_not_less(const Block& block, const Value& value) {
        return std::lower_bound(block.begin(), block.end(), value) - block.begin();
    }
    template <class Value>
    static long long first_greater(const Block& block, const Value& value) {
        return std::upper_bound(block.begin(), block.end(), value) - block.begin();
    }
    void reindex() {
        lasts.clear(), sizes.assign(blocks.size(), 0);
        for (std::size_t b = 1; b < blocks.size(); ++b) {
            lasts.push_back(blocks[b - 1].back());
            sizes[b] += (long long)blocks[b - 1].size();
            if (b + (b & (0 - b)) < sizes.size()) sizes[b + (b & (0 - b))] += sizes[b];
        }
    }
    void grow(std::size_t b, long long amount) {
        n += amount;
        for (++b; b < sizes.size(); b += b & (0 - b)) sizes[b] += amount;
    }
    long long before(std::size_t b) const {
        long long total = 0;
        for (; b; b &= b - 1) total += sizes[b];
        return total;
    }
    std::size_t locate(long long& k) const {  // return the block; k becomes a place in it
        if (k < 0) k += n;
        std::size_t b = 0, step = std::size_t(1) << bezout::floor_log2((long long)sizes.size());
        for (; step; step /= 2)
            if (b + step < sizes.size() && sizes[b + step] <= k) k -= sizes[b += step];
        return b;
    }
    void erase(std::size_t b, long long i) {
        blocks[b].erase(blocks[b].begin() + std::ptrdiff_t(i));
        grow(b, -1);
        if (b == lasts.size()) return;
        if (blocks[b].empty()) blocks.erase(blocks.begin() + std::ptrdiff_t(b)), reindex();
        else lasts[b] = blocks[b].back();
    }
    NeighbourResult neighbour(long long k) const {
        if (k < 0 || k >= n) return {T(), false};
        return {kth(k), true};
    }

public:
    SortedMultiset() : blocks(1), sizes(1) {}

    template <class List = std::vector<T>, class = bezout::Item<List>>
    explicit SortedMultiset(const List& values) {
        Block ordered = bezout::items<T>(values);
        n = (long long)ordered.size();
        std::sort(ordered.begin(), ordered.end());
        auto at = ordered.begin();
        for (; ordered.end() - at > 512; at += 512) blocks.emplace_back(at, at + 512);
        blocks.emplace_back(at, ordered.end());
        reindex();
    }

    /// Add one copy of a value, after any that equal it.
    /// Time: O(log n).
    template <class Given = T>
    void add(const Given& given) {
        T value = bezout::exact<T>(given, 0);
        std::size_t b = std::size_t(first_greater(lasts, value));
        Block& block = blocks[b];
        block.insert(std::upper_bound(block.begin(), block.end(), value), value);
        grow(b, 1);
        if (block.size() <= 1024) return;
        Block rest(block.begin() + 512, block.end());
        block.erase(block.begin() + 512, block.end());
        blocks.insert(blocks.begin() + std::ptrdiff_t(b) + 1, std::move(rest));
        reindex();
    }

    /// Remove one copy of a value, and return whether there was one.
    /// Time: O(log n).
    template <class Given = T>
    bool remove(const Given& given) {
        const bezout::Sought<T, Given>& value = given;
        std::size_t b = std::size_t(first_not_less(lasts, value));
        long long i = first_not_less(blocks[b], value);
        if (i == (long long)blocks[b].size() || value < blocks[b][std::size_t(i)]) return false;
        erase(b, i);
        return true;
    }

    /// Return how many values are less than this one.
    /// Time: O(log n).
    template <class Given = T>
    long long rank(const Given& given) const {
        const bezout::Sought<T, Given>& value = given;
        std::size_t b = std::size_t(first_not_less(lasts, value));
        return before(b) + first_not_less(blocks[b], value);
    }

    /// Return how many values are at most this one.
    /// Time: O(log n).
    template <class Given = T>
    long long upper_rank(const Given& given) const {
        const bezout::Sought<T, Given>& value = given;
        std::size_t b = std::size_t(first_greater(lasts, value));
        return before(b) + first_greater(blocks[b], value);
    }

    /// Return how many copies of value there are.
    /// Time: O(log n).
    template <class Given = T>
    long long count(const Given& value) const { return upper_rank(value) - rank(value); }

    /// Return {value, ok} with the greatest value that is at most this one. ok is false if there is none.
    /// Time: O(log n).
    template <class Given = T>
    NeighbourResult floor(const Given& value) const { return neighbour(upper_rank(value) - 1); }

    /// Return {value, ok} with the least value that is at least this one. ok is false if there is none.
    /// Time: O(log n).
    template <class Given = T>
    NeighbourResult ceiling(const Given& value) const { return neighbour(rank(value)); }

    /// Return {value, ok} with the greatest value that is less than this one. ok is false if there is none.
    /// Time: O(log n).
    template <class Given = T>
    NeighbourResult lower(const Given& value) const { return neighbour(rank(value) - 1); }

    /// Return {value, ok} with the least value that is greater than this one. ok is false if there is none.
    /// Time: O(log n).
    template <class Given = T>
    NeighbourResult higher(const Given& value) const { return neighbour(upper_rank(value)); }

    /// Return the k-th smallest value, from 0. A negative k counts from the end.
    /// Range: -n <= k < n. Time: O(log n).
    T kth(long long k) const {
        std::size_t b = locate(k);
        return blocks[b][std::size_t(k)];
    }

    /// Remove and return kth(k), by default the greatest value.
    /// Range: -n <= k < n. Time: O(log n).
    T pop(long long k = -1) {
        std::size_t b = locate(k);
        T value = blocks[b][std::size_t(k)];
        erase(b, k);
        return value;
    }

    /// Return n.
    /// Time: O(1).
    long long size() const { return n; }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
SortedMultiset(const List&) -> SortedMultiset<bezout::Widened<Item>>;
#endif
