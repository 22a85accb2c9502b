#pragma once
#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>
#include "snippets/structures/_items.hpp"
#include "snippets/structures/_sought.hpp"

/// The k-th smallest item, or the rank of a value, in any range of n values that never change.
/// `WaveletMatrix<> matrix(values)` holds long long. From C++17, `WaveletMatrix matrix(values)`
/// holds the values' type, or long long if that is wider.
///
/// Range: n < 2^31 values that < orders. Time: O(n log n) to build.
template <class T = long long>
class WaveletMatrix {
    // Each item's code is its place in sorted order. There is a row for each bit of the codes, from
    // the highest. It marks the zeros, and the next row has the codes with a zero moved to the front.
    struct Row {
        struct Word { unsigned marks, before; };
        std::vector<Word> words;
        long long total;
        long long zeros(long long end) const {
            Word word = words[std::size_t(end >> 5)];
            return word.before + unsigned(__builtin_popcount(word.marks & ((1U << (end & 31)) - 1)));
        }
    };
    std::vector<T> sorted;
    std::vector<Row> rows;


    long long below(long long left, long long right, long long code) const {
        long long total = 0;
        std::size_t bit = rows.size();
        for (const Row& row : rows) {
            long long a = row.zeros(left), b = row.zeros(right);
            if (code >> --bit & 1) total += b - a, left += row.total - a, right += row.total - b;
            else left = a, right = b;
        }
        return total;
    }

public:
    template <class List = std::vector<T>, class = bezout::Item<List>>
    explicit WaveletMatrix(const List& values) {
        std::vector<T> items = bezout::items<T>(values);
        unsigned n = unsigned(items.size()), bit = 0;
        std::vector<unsigned> order(n), codes(n);
        for (unsigned i = 0; i < n; ++i) order[i] = i;
        std::stable_sort(order.begin(), order.end(), [&](unsigned i, unsigned j) { return items[i] < items[j]; });
        for (unsigned i = 0; i < n; ++i) codes[order[i]] = i, sorted.push_back(items[order[i]]);
        while (n >> bit) ++bit;
        rows.resize(bit);
        for (Row& row : rows) {
            unsigned mask = 1U << --bit, total = 0;
            row.words.resize(n / 32 + 1);
            for (unsigned i = 0; i < n; ++i) row.words[i / 32].marks |= unsigned(!(codes[i] & mask)) << i % 32;
            for (auto& word : row.words) word.before = total, total += unsigned(__builtin_popcount(word.marks));
            row.total = total;
            std::stable_partition(codes.begin(), codes.end(), [&](unsigned code) { return !(code & mask); });
        }
    }

    /// Return the k-th smallest item in [left, right), from 0. A negative k counts from the end.
    /// Range: 0 <= left < right <= n, and left - right <= k < right - left. Time: O(log n).
    T kth(long long left, long long right, long long k) const {
        assert(left - right <= k && k < right - left && "the range has no item k: k counts from 0");
        if (k < 0) k += right - left;
        std::size_t code = 0;
        for (const Row& row : rows) {
            long long a = row.zeros(left), b = row.zeros(right);
            if (k < b - a) code = 2 * code, left = a, right = b;
            else code = 2 * code + 1, k -= b - a, left += row.total - a, right += row.total - b;
        }
        return sorted[code];
    }

    /// Return how many items in [left, right) are less than value.
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    template <class Given = T>
    long long rank(long long left, long long right, const Given& value) const {
        return below(left, right, std::lower_bound(sorted.begin(), sorted.end(), bezout::Sought<T, Given>(value)) - sorted.begin());
    }

    /// Return how many items in [left, right) are at most value.
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    template <class Given = T>
    long long upper_rank(long long left, long long right, const Given& value) const {
        return below(left, right, std::upper_bound(sorted.begin(), sorted.end(), bezout::Sought<T, Given>(value)) - sorted.begin());
    }

    /// Return how many items in [left, right) equal value.
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    template <class Given = T>
    long long count(long long left, long long right, const Given& value) const {
        return upper_rank(left, right, value) - rank(left, right, value);
    }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
WaveletMatrix(const List&) -> WaveletMatrix<bezout::Widened<Item>>;
#endif
