#pragma once
#include <cassert>
#include <vector>
#include "snippets/structures/_floor_log2.hpp"
#include "snippets/structures/_items.hpp"

/// A multiset of n integers, searched by their xor with a number x. It starts empty, or with a list of values.
/// Below, b is the number of bits of the largest value. Memory is O(1) for each value ever added.
///
/// Range: values and x are in [0, 2^63); fewer than 2^31 different values. Time: O(n b) to build.
class XorTrie {
    // A node's values agree with its key, but for their lowest `level` bits. A leaf has level 0.
    // Another node has the children child and child + 1, by the highest of those bits.
    struct Node {
        long long key, count;
        unsigned level, child;
        unsigned toward(long long bits) const { return child + unsigned(bits >> (level - 1) & 1); }
    };
    std::vector<Node> nodes = std::vector<Node>(1);

    void change(long long value, long long amount) {
        for (unsigned v = 0;; v = nodes[v].toward(value)) {
            Node old = nodes[v], leaf = {value, 0, 0, 0};
            if ((value ^ old.key) >> old.level) {  // v moves down, beside a new leaf
                nodes[v].level = bezout::floor_log2(value ^ old.key) + 1, nodes[v].child = unsigned(nodes.size());
                nodes.push_back(value < old.key ? leaf : old), nodes.push_back(value < old.key ? old : leaf);
            }
            nodes[v].count += amount;
            if (!nodes[v].level) return;
        }
    }

public:
    XorTrie() {}

    template <class List = std::vector<long long>, class = bezout::Item<List>>
    explicit XorTrie(const List& values) {
        for (auto value : values) add(bezout::exact<long long>(value, 0));
    }

    /// Add one copy of a value.
    /// Range: value >= 0. Time: O(b).
    void add(long long value) {
        assert(value >= 0 && "a value must not be negative, and must be below 2^63");
        change(value, 1);
    }

    /// Remove one copy of a value, and return whether there was one.
    /// Time: O(b).
    bool remove(long long value) {
        if (!count(value)) return false;
        change(value, -1);
        return true;
    }

    /// Return how many copies of a value there are.
    /// Time: O(b).
    long long count(long long value) const {
        unsigned v = 0;
        while (nodes[v].level) v = nodes[v].toward(value);
        return nodes[v].key == value ? nodes[v].count : 0;
    }

    /// Return the k-th smallest of all value ^ x, from 0, or -1 unless 0 <= k < n.
    /// Range: x >= 0. Time: O(b).
    long long kth_xor(long long x, long long k) const {
        if (k < 0 || k >= size()) return -1;
        unsigned v = 0;
        while (nodes[v].level) {
            long long smaller = nodes[nodes[v].toward(x)].count;
            if (k < smaller) v = nodes[v].toward(x);
            else v = nodes[v].toward(~x), k -= smaller;
        }
        return nodes[v].key ^ x;
    }

    /// Return the least value ^ x, or -1 if there is no value.
    /// Range: x >= 0. Time: O(b).
    long long min_xor(long long x) const { return kth_xor(x, 0); }

    /// Return the greatest value ^ x, or -1 if there is no value.
    /// Range: x >= 0. Time: O(b).
    long long max_xor(long long x) const { return kth_xor(x, size() - 1); }

    /// Return how many values have (value ^ x) < bound.
    /// Range: x >= 0. Time: O(b).
    long long rank_xor(long long x, long long bound) const {
        long long total = 0;
        unsigned v = 0;
        for (; nodes[v].level && !((nodes[v].key ^ x ^ bound) >> nodes[v].level); v = nodes[v].toward(x ^ bound))
            if (bound >> (nodes[v].level - 1) & 1) total += nodes[nodes[v].toward(x)].count;
        return (nodes[v].key ^ x) < bound ? total + nodes[v].count : total;
    }

    /// Return n.
    /// Time: O(1).
    long long size() const { return nodes[0].count; }
};
