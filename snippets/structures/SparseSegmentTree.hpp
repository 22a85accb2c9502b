#pragma once
#include <cassert>
#include <functional>
#include <type_traits>
#include <vector>
#include "snippets/structures/_floor_log2.hpp"
#include "snippets/structures/_leaves.hpp"

/// A SegmentTree of n items that all start as identity, where n may be as large as 10^18.
/// Memory is O(1) for each index that was ever set. Write `SparseSegmentTree<T> tree(n, op, identity)`;
/// from C++17 the <T> can go.
///
/// Range: n >= 0; op is associative, and op(identity, a) == op(a, identity) == a. Time: O(1) to build.
template <class T = long long, class Op = std::function<T(T, T)>>
class SparseSegmentTree {
    // A node folds the items from low to high, whose number is a power of two. Unless it is a leaf,
    // its children child and child + 1 hold all that was set in each of its halves.
    struct Node {
        long long low, high;
        unsigned child;
        T fold;
    };
    long long length;
    mutable Op op;
    T identity;
    std::vector<Node> nodes;

    void store(unsigned v, long long i, const T& value) {
        if (i < nodes[v].low || nodes[v].high < i) {  // v moves down, beside a new leaf
            Node old = nodes[v], leaf = {i, i, 0, value};
            long long mask = (long long)((2ULL << bezout::floor_log2(i ^ old.low)) - 1);
            nodes[v].low = i & ~mask, nodes[v].high = i | mask, nodes[v].child = unsigned(nodes.size());
            nodes.push_back(i < old.low ? leaf : old), nodes.push_back(i < old.low ? old : leaf);
        }
        unsigned child = nodes[v].child;
        if (!child) return void(nodes[v].fold = value);
        store(child + (i - nodes[v].low > nodes[v].high - i), i, value);
        nodes[v].fold = op(nodes[child].fold, nodes[child + 1].fold);
    }
    // Fold v's part of [left, right) from one end. If the fold stops holding, return true, and end the range there.
    template <bool Back, class Holds>
    bool scan(unsigned v, long long& left, long long& right, T& fold, Holds& holds) const {
        const Node& node = nodes[v];
        if (node.high < left || right <= node.low) return false;
        if (left <= node.low && node.high < right) {
            T wider = Back ? op(node.fold, fold) : op(fold, node.fold);
            if (holds(wider)) return fold = wider, false;
        }
        if (!node.child) return (Back ? left : right) = node.low + Back, true;
        return scan<Back>(node.child + Back, left, right, fold, holds) || scan<Back>(node.child + !Back, left, right, fold, holds);
    }

public:
    /// Start with n items. The other arguments are op and identity.
    /// Time: O(1).
    template <class Given = bezout::Named<T, Op>, class Identity = T>
    SparseSegmentTree(long long n, Given operation, Identity neutral)
        : length(n), op(operation), identity(bezout::neutral<bezout::Folded<T, Given>>(neutral)), nodes(1, Node{0, 0, 0, identity}) {}

    /// Return item i.
    /// Range: 0 <= i < n. Time: O(log n).
    T get(long long i) const { return query(i, i + 1); }

    /// Make item i this value.
    /// Range: 0 <= i < n. Time: O(log n).
    template <class Given = T>
    void set(long long i, const Given& value) {
        assert(0 <= i && i < length && "the index is not in 0..n-1");
        store(0, i, bezout::exact<T>(value, 0));
    }

    /// Return the fold of the items in [left, right).
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    T query(long long left, long long right) const {
        T fold = identity;
        auto always = [](const T&) { return true; };
        return scan<false>(0, left, right, fold, always), fold;
    }

    /// Return query(0, n).
    /// Time: O(1).
    T total() const { return nodes[0].fold; }

    /// Return the greatest right <= n for which holds(query(left, right)).
    /// Range: 0 <= left <= n; holds(identity), and once false it stays so. Time: O(log n).
    template <class Holds>
    long long max_right(long long left, Holds holds) const {
        T fold = identity;
        long long right = length;
        return scan<false>(0, left, right, fold, holds), right;
    }

    /// Return the least left >= 0 for which holds(query(left, right)).
    /// Range: 0 <= right <= n; holds(identity), and once false it stays so. Time: O(log n).
    template <class Holds>
    long long min_left(long long right, Holds holds) const {
        T fold = identity;
        long long left = 0;
        return scan<true>(0, left, right, fold, holds), left;
    }
};

#ifdef __cpp_deduction_guides
template <class Op, class Identity, class Leaf = decltype(bezout::leaf(0LL, std::declval<Identity>())),
          class T = std::decay_t<std::invoke_result_t<Op, Leaf, Leaf>>>
SparseSegmentTree(long long, Op, Identity) -> SparseSegmentTree<T, bezout::Checked<T, Op>>;
#endif
