#pragma once
#include <cassert>
#include <cstddef>
#include <string>
#include <vector>
#include "snippets/structures/_items.hpp"

/// A ready-made lazy segment tree: add to a range, assign to a range, and fold a range.
/// Give its n values, or n for as many zeros. fold is "sum", "min" or "max".
/// `AddAssignTree<> tree(values, "min")` holds long long; T may also be a real type or, for sums, a ModInt.
/// From C++17, `AddAssignTree tree(values, "min")` holds the values' type, or long long if that is wider.
///
/// Range: the fold of every range fits in T, and so does its change between any two times.
/// Time: O(n) to build.
template <class T = long long>
class AddAssignTree {
    // The items under a node are `owed` if `assigned`, and else `owed` more than its children say.
    struct Node {
        T fold, owed;
        bool assigned;
    };
    bool sums, least;
    long long length;
    std::size_t size = 1;
    unsigned height = 0;
    std::vector<Node> tree;  // node i has the children 2*i and 2*i + 1; the items start at size

    template <class Ordered>
    auto pick(Ordered a, Ordered b, bool) const -> decltype(a < b, T()) { return (a < b) == least ? a : b; }
    T pick(T a, T, ...) const { return assert(false && "these items have no order, so fold must be \"sum\""), a; }
    T op(T a, T b) const { return sums ? T(a + b) : pick(a, b, true); }
    T times(T amount, long long count) const { return sums ? T(amount * T(count)) : amount; }

    void change(std::size_t i, unsigned level, T amount, bool assigns) {
        Node& node = tree[i];
        if (assigns) node = {times(amount, 1LL << level), amount, true};
        else node.fold += times(amount, 1LL << level), node.owed += amount;
    }
    void push(std::size_t i, unsigned level) {
        Node node = tree[i];
        change(2 * i, level - 1, node.owed, node.assigned), change(2 * i + 1, level - 1, node.owed, node.assigned);
        tree[i].owed = T(), tree[i].assigned = false;
    }
    void pull(std::size_t i) { tree[i].fold = op(tree[2 * i].fold, tree[2 * i + 1].fold); }
    void check(long long left, long long right) const {
        if (left < 0 || left > right || right > length) assert(false && "a range needs 0 <= left <= right <= n");
    }
    void update(long long left, long long right, T amount, bool assigns) {
        check(left, right);
        if (left == right) return;
        std::size_t i = size + std::size_t(left), j = size + std::size_t(right) - 1;
        for (unsigned level = height; level; --level) {
            push(i >> level, level);
            if ((i ^ j) >> level) push(j >> level, level);
        }
        change(i, 0, amount, assigns);
        if (i != j) change(j, 0, amount, assigns);
        for (unsigned level = 0; (i ^ j) > 1; ++level) {  // the siblings between the two paths are inside the range
            if (i % 2 == 0) change(i + 1, level, amount, assigns);
            if (j % 2 == 1) change(j - 1, level, amount, assigns);
            pull(i /= 2), pull(j /= 2);
        }
        while (i /= 2) pull(i);
    }
    T lifted(std::size_t i, T part, long long count) const {  // given what i's children say of count items
        return tree[i].assigned ? times(tree[i].owed, count) : T(part + times(tree[i].owed, count));
    }

public:
    template <class Size, class = decltype(std::size_t(Size()))>  // deduced, so that {5} is a list
    AddAssignTree(Size n, const std::string& fold) : AddAssignTree(std::vector<T>(std::size_t(n)), fold) {}

    template <class List = std::vector<T>, class = bezout::Item<List>>
    AddAssignTree(const List& values, const std::string& fold) : sums(fold == "sum"), least(fold == "min") {
        assert((sums || least || fold == "max") && "fold must be \"sum\", \"min\" or \"max\"");
        std::vector<T> items = bezout::items<T>(values);
        length = (long long)items.size();
        for (; size < items.size(); ++height) size *= 2;
        tree.resize(2 * size);
        for (std::size_t i = 0; i < items.size(); ++i) tree[size + i].fold = items[i];
        for (std::size_t i = size; --i;) pull(i);
    }

    /// Add this amount to each item in [left, right).
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    template <class Given = T>
    void add(long long left, long long right, const Given& amount) { update(left, right, bezout::exact<T>(amount, 0), false); }

    /// Make each item in [left, right) this value.
    /// Range: 0 <= left <= right <= n. Time: O(log n).
    template <class Given = T>
    void assign(long long left, long long right, const Given& value) { update(left, right, bezout::exact<T>(value, 0), true); }

    /// Return the sum, the least or the greatest of the items in [left, right).
    /// Range: 0 <= left < right <= n; a sum's range may be empty. Time: O(log n).
    T query(long long left, long long right) const {
        check(left, right);
        assert((left < right || sums) && "an empty range has no least or greatest item");
        if (left == right) return T();
        std::size_t i = size + std::size_t(left), j = size + std::size_t(right) - 1;
        T a = tree[i].fold, b = tree[j].fold;  // the folds of the range's parts under i and j
        for (long long in_a = 1, in_b = 1, width = 1; (i ^ j) > 1; width *= 2) {
            if (i % 2 == 0) a = op(a, tree[i + 1].fold), in_a += width;
            if (j % 2 == 1) b = op(tree[j - 1].fold, b), in_b += width;
            a = lifted(i /= 2, a, in_a), b = lifted(j /= 2, b, in_b);
        }
        if (i != j) a = op(a, b);
        while (i /= 2) a = lifted(i, a, right - left);
        return a;
    }

    /// Return item i.
    /// Range: 0 <= i < n. Time: O(log n).
    T get(long long i) const { return query(i, i + 1); }
};

#ifdef __cpp_deduction_guides
template <class List, class Item = bezout::Item<List>>
AddAssignTree(const List&, const std::string&) -> AddAssignTree<bezout::Widened<Item>>;
#endif
