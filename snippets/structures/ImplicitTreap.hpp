#pragma once
#include <cassert>
#include <chrono>
#include <cstddef>
#include <functional>
#include <type_traits>
#include <utility>
#include <vector>
#include "snippets/structures/_leaves.hpp"

/// A list of n items that can be inserted, removed, reversed and moved anywhere.
/// Given op and identity as for SegmentTree, it also folds ranges; op need not be commutative.
/// Write `ImplicitTreap<T> t`, `ImplicitTreap<T> t(values)` or `ImplicitTreap<T> t(values, op, identity)`.
/// From C++17 the <T> can go. Times are expected ones.
///
/// Range: op is associative, and op(identity, a) == op(a, identity) == a. Time: O(n) to build.
template <class T = long long, class Op = std::function<T(T, T)>>
class ImplicitTreap {
    struct Node {
        unsigned left, right, size, priority : 31;
        unsigned flipped : 1;  // whether the two subtrees are yet to be reversed
    };
    struct Data {
        T value, forward, backward;  // the item, and the subtree's two folds
    };
    Op op;
    bool folds;
    std::vector<Node> nodes;  // node 0 is the empty tree
    std::vector<Data> data;
    unsigned root = 0;
    unsigned long long seed = (unsigned long long)std::chrono::steady_clock::now().time_since_epoch().count();

    unsigned make(const T& value) {
        seed = seed * 6364136223846793005ULL + 1;
        nodes.push_back({0, 0, !nodes.empty(), unsigned(seed >> 33) & 0x7fffffff, 0});
        data.push_back({value, value, value});
        return unsigned(nodes.size() - 1);
    }
    void build(const std::vector<T>& items, const T& identity) {
        make(identity);
        std::vector<unsigned> spine;  // the path from the root to the last item
        for (const T& item : items) {
            unsigned v = make(item);
            for (; !spine.empty() && nodes[spine.back()].priority < nodes[v].priority; spine.pop_back())
                nodes[v].left = pull(spine.back());
            if (!spine.empty()) nodes[spine.back()].right = v;
            spine.push_back(v);
        }
        for (; !spine.empty(); spine.pop_back()) root = pull(spine.back());
    }
    void flip(unsigned v) {
        std::swap(nodes[v].left, nodes[v].right), nodes[v].flipped = !nodes[v].flipped;
        if (folds) std::swap(data[v].forward, data[v].backward);
    }
    Node& push(unsigned v) {
        if (nodes[v].flipped) nodes[v].flipped = 0, flip(nodes[v].left), flip(nodes[v].right);
        return nodes[v];
    }
    void refold(unsigned v) {
        const Data &a = data[nodes[v].left], &b = data[nodes[v].right];
        data[v].forward = op(op(a.forward, data[v].value), b.forward);
        data[v].backward = op(op(b.backward, data[v].value), a.backward);
    }
    unsigned pull(unsigned v) {
        nodes[v].size = nodes[nodes[v].left].size + 1 + nodes[nodes[v].right].size;
        if (folds) refold(v);
        return v;
    }
    void split(unsigned v, long long k, unsigned& first, unsigned& rest) {  // first gets k items
        if (k <= 0 || k >= nodes[v].size) return void((first = k ? v : 0, rest = k ? 0 : v));
        Node& node = push(v);
        if (k <= nodes[node.left].size) split(node.left, k, first, node.left), rest = v;
        else split(node.right, k - nodes[node.left].size - 1, node.right, rest), first = v;
        pull(v);
    }
    unsigned merge(unsigned a, unsigned b) {
        if (!a || !b) return a + b;
        if (nodes[a].priority < nodes[b].priority) return nodes[b].left = merge(a, push(b).left), pull(b);
        return nodes[a].right = merge(push(a).right, b), pull(a);
    }
    template <class Change>  // replace the tree v of the items in [left, right) by change(v)
    void edit(long long left, long long right, Change change) {
        assert(0 <= left && left <= right && right <= size() && "this place is not in the list");
        unsigned before, inside, after;
        split(root, right, inside, after), split(inside, left, before, inside);
        root = merge(merge(before, change(inside)), after);
    }
    long long place(long long i) const {
        assert(-size() <= i && i < size() && "this place is not in the list");
        return i < 0 ? i + size() : i;
    }
    void collect(unsigned v, std::vector<T>& items) {
        if (v) collect(push(v).left, items), items.push_back(data[v].value), collect(nodes[v].right, items);
    }

public:
    /// Start with these values, and fold nothing.
    /// Time: O(n).
    template <class List = std::vector<T>, class = bezout::Item<List>>
    explicit ImplicitTreap(const List& values = List()) : folds(false) { build(bezout::items<T>(values), T()); }

    /// Start with these values, or with this many times identity. The other arguments are op and identity.
    /// Time: O(n).
    template <class Values = std::vector<T>, class Given = bezout::Named<T, Op>, class Identity = T>
    ImplicitTreap(const Values& values, Given operation, Identity neutral) : op(operation), folds(true) {
        T identity = bezout::neutral<bezout::Folded<T, Given>>(neutral);
        build(bezout::leaves(values, identity), identity);
    }

    /// Return item i. Here, and in set and pop, a negative i counts from the end.
    /// Range: -n <= i < n. Time: O(log n).
    T get(long long i) {
        i = place(i);
        for (unsigned v = root;;) {
            long long before = nodes[push(v).left].size;
            if (i == before) return data[v].value;
            if (i < before) v = nodes[v].left;
            else v = nodes[v].right, i -= before + 1;
        }
    }

    /// Make item i this value.
    /// Range: -n <= i < n. Time: O(log n).
    template <class Given = T>
    void set(long long i, const Given& value) {
        edit(place(i), place(i) + 1, [&](unsigned v) { return data[v].value = bezout::exact<T>(value, 0), pull(v); });
    }

    /// Put value before item i, or at the end if i is n.
    /// Range: 0 <= i <= n. Time: O(log n).
    template <class Given = T>
    void insert(long long i, const Given& value) {
        edit(i, i, [&](unsigned) { return make(bezout::exact<T>(value, 0)); });
    }

    /// Remove and return item i, by default the last.
    /// Range: -n <= i < n. Time: O(log n).
    T pop(long long i = -1) {
        unsigned removed = 0;
        edit(place(i), place(i) + 1, [&](unsigned v) { return removed = v, 0U; });
        return data[removed].value;
    }

    /// Reverse the items in [left, right).
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    void reverse(long long left, long long right) {
        edit(left, right, [&](unsigned v) { return flip(v), v; });
    }

    /// Let the items in [left, middle) and those in [middle, right) change places.
    /// Range: 0 <= left <= middle <= right <= n. Time: O(log n).
    void rotate(long long left, long long middle, long long right) {
        assert(left <= middle && middle <= right && "middle must be from left to right");
        unsigned first, second;
        edit(left, right, [&](unsigned v) { return split(v, middle - left, first, second), merge(second, first); });
    }

    /// Return the fold of the items in [left, right).
    /// Range: 0 <= left <= right <= n; op was given. Time: O(log n).
    T query(long long left, long long right) {
        assert(folds && "to fold ranges, give the treap op and identity");
        T fold = data[0].forward;
        edit(left, right, [&](unsigned v) { return fold = data[v].forward, v; });
        return fold;
    }

    /// Return the items in their order.
    /// Time: O(n).
    std::vector<T> values() {
        std::vector<T> items;
        return collect(root, items), items;
    }

    /// Return n.
    /// Time: O(1).
    long long size() const { return nodes[root].size; }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
ImplicitTreap(const List&) -> ImplicitTreap<bezout::Widened<Item>>;
template <class Values, class Op, class Identity,
          class Leaf = decltype(bezout::leaf(std::declval<const Values&>(), std::declval<Identity>())),
          class T = std::decay_t<std::invoke_result_t<Op, Leaf, Leaf>>>
ImplicitTreap(const Values&, Op, Identity) -> ImplicitTreap<T, bezout::Checked<T, Op>>;
#endif
