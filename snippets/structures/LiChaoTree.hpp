#pragma once
#include <cassert>
#include <utility>
#include <vector>
#include "snippets/structures/_items.hpp"

/// The least value of some lines a * x + b at an integer x in [left, right), or the greatest
/// if maximum is true. Lines and queries come in any order. Below, w is right - left.
/// `LiChaoTree<> tree(left, right)` computes with long long; T may also be a real type or __int128.
///
/// Range: left < right; a * x and a * x + b fit in T wherever the line is. Time: O(1) to build.
template <class T = long long>
class LiChaoTree {
    struct Line {
        T a, b;
        T operator()(long long at) const { return a * T(at) + b; }
    };
    struct Node {
        Line line;
        unsigned child[2];  // 0 is none
        bool used;
    };
    long long lowest, highest;
    bool greatest;
    std::vector<Node> nodes;  // the best line at x is in a node on the way from node 0 down to x

    static bool fits(long long a, long long b, long long at) {
        return !__builtin_mul_overflow(a, at, &a) && !__builtin_add_overflow(a, b, &a);
    }
    template <class Other>
    static bool fits(Other, Other, long long) { return true; }
    static long long halfway(long long low, long long high) { return (low & high) + ((low ^ high) >> 1); }
    bool better(T p, T q) const { return greatest ? q < p : p < q; }

    unsigned descend(unsigned v, bool side) {
        if (!nodes[v].child[side]) nodes[v].child[side] = unsigned(nodes.size()), nodes.push_back(Node());
        return nodes[v].child[side];
    }
    void insert(unsigned v, long long low, long long high, Line line) {
        assert(fits(line.a, line.b, low) && fits(line.a, line.b, high) && "a * x + b overflows: narrow the range of x, or use __int128");
        while (nodes[v].used) {
            Line& old = nodes[v].line;
            bool wins_low = better(line(low), old(low));
            if (wins_low == better(line(high), old(high))) {
                if (wins_low) old = line;
                return;
            }
            long long middle = halfway(low, high);
            if (better(line(middle), old(middle))) std::swap(line, old), wins_low = !wins_low;
            if (wins_low) high = middle;  // the loser at the middle can win on one side only
            else low = middle + 1;
            v = descend(v, !wins_low);
        }
        nodes[v].line = line, nodes[v].used = true;
    }
    void cover(unsigned v, long long low, long long high, long long left, long long right, Line line) {
        if (high < left || right <= low) return;
        if (left <= low && high < right) return insert(v, low, high, line);
        long long middle = halfway(low, high);
        if (left <= middle) cover(descend(v, false), low, middle, left, right, line);
        if (middle + 1 < right) cover(descend(v, true), middle + 1, high, left, right, line);
    }

public:
    struct QueryResult {
        T value;
        bool ok;
    };

    LiChaoTree(long long left, long long right, bool maximum = false) : lowest(left), highest(right - 1), greatest(maximum), nodes(1) {}

    /// Add the line a * x + b.
    /// Time: O(log w).
    template <class A, class B>
    void add(A a, B b) { insert(0, lowest, highest, {bezout::exact<T>(a, 0), bezout::exact<T>(b, 0)}); }

    /// Add the line a * x + b, only for x in [left, right).
    /// Range: any left and right. Time: O(log^2 w).
    template <class A, class B>
    void add_segment(long long left, long long right, A a, B b) {
        cover(0, lowest, highest, left, right, {bezout::exact<T>(a, 0), bezout::exact<T>(b, 0)});
    }

    /// Return {value, ok} with the best value at x. ok is false if no line is there.
    /// Range: left <= x < right. Time: O(log w).
    template <class Given>
    QueryResult query(Given x) const {
        long long at = (long long)x, low = lowest, high = highest;
        assert(Given(at) == x && low <= at && at <= high && "x must be a whole number in the tree's range [left, right)");
        QueryResult best = {T(), false};
        unsigned v = 0;
        do {
            const Node& node = nodes[v];
            T value = node.line(at);
            if (node.used && (!best.ok || better(value, best.value))) best = {value, true};
            long long middle = halfway(low, high);
            if (at <= middle) v = node.child[0], high = middle;
            else v = node.child[1], low = middle + 1;
        } while (v);
        return best;
    }
};
