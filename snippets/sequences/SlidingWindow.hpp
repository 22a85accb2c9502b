#pragma once
#include <cassert>
#include <functional>
#include <vector>
#include "snippets/structures/_items.hpp"

/// A queue that knows its least item, or another fold by op of all its items, oldest first.
/// Write `SlidingWindow<> window` for the least long long, or `SlidingWindow<T> window(op)`.
/// `SlidingWindow<T, decltype(op)> window(op)` is faster.
///
/// Range: op is associative. It needs no identity and no inverse. Time: O(1) to build.
template <class T = long long, class Op = std::function<T(T, T)>>
class SlidingWindow {
    mutable Op op;
    std::vector<T> older;   // from the back, the folds of the older items that start at each
    std::vector<T> newer;   // the other items
    std::vector<T> folded;  // the fold of these, if there are any
    static T least(T a, T b) { return b < a ? b : a; }

public:
    SlidingWindow() : op(least) {}
    explicit SlidingWindow(Op operation) : op(operation) {}

    /// Return the number of items.
    /// Time: O(1).
    long long size() const { return (long long)(older.size() + newer.size()); }

    /// Add the newest item.
    /// Time: O(1).
    template <class Given = T>
    void push(const Given& given) {
        newer.push_back(bezout::exact<T>(given, 0));
        if (folded.empty()) folded.push_back(newer.back());
        else folded[0] = op(folded[0], newer.back());
    }

    /// Remove the oldest item.
    /// Range: not empty. Time: O(1) amortised.
    void pop() {
        assert(size() && "the window is empty");
        if (older.empty()) {
            older.assign(newer.rbegin(), newer.rend());
            for (unsigned i = 1; i < older.size(); ++i) older[i] = op(older[i], older[i - 1]);
            newer.clear(), folded.clear();
        }
        older.pop_back();
    }

    /// Return the fold of all the items.
    /// Range: not empty. Time: O(1).
    T total() const {
        assert(size() && "the window is empty");
        if (older.empty()) return folded[0];
        return folded.empty() ? T(older.back()) : T(op(older.back(), folded[0]));
    }
};
