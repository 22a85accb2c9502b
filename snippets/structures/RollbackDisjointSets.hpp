#pragma once
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

/// A partition of 0..n-1 into sets whose merges can be undone, the latest first.
///
/// Range: 0 <= n < 2^31. Time: O(n) to build.
class RollbackDisjointSets {
    std::vector<std::int32_t> parent;                        // a leader holds minus the size of its set
    std::vector<std::pair<unsigned, std::int32_t>> history;  // each former leader, and what it held

public:
    explicit RollbackDisjointSets(long long n) : parent(std::size_t(n), -1) {}

    /// Return the leader of v's set: the one member that stands for it until it changes.
    /// Range: 0 <= v < n. Time: O(log n).
    long long find(long long v) const {
        while (parent[std::size_t(v)] >= 0) v = parent[std::size_t(v)];
        return v;
    }

    /// Join the sets of u and v, and return whether they were apart.
    /// Range: 0 <= u, v < n. Time: O(log n).
    bool merge(long long u, long long v) {
        unsigned a = unsigned(find(u)), b = unsigned(find(v));
        if (a == b) return false;
        if (parent[a] > parent[b]) std::swap(a, b);  // the larger set keeps its leader
        history.emplace_back(b, parent[b]);
        parent[a] += parent[b];
        parent[b] = std::int32_t(a);
        return true;
    }

    /// Return whether u and v are in one set.
    /// Range: 0 <= u, v < n. Time: O(log n).
    bool same(long long u, long long v) const { return find(u) == find(v); }

    /// Return the size of v's set.
    /// Range: 0 <= v < n. Time: O(log n).
    long long size(long long v) const { return -parent[std::size_t(find(v))]; }

    /// Return the number of sets.
    /// Time: O(1).
    long long count() const { return (long long)(parent.size() - history.size()); }

    /// Return a number that stands for the present state. That of the start is 0.
    /// Time: O(1).
    long long snapshot() const { return (long long)history.size(); }

    /// Undo every merge since snapshot() returned this state.
    /// Range: no rollback has gone further back since then. Time: O(1) for each merge undone.
    void rollback(long long state) {
        for (; snapshot() > state; history.pop_back()) {
            std::int32_t& above = parent[history.back().first];
            parent[std::size_t(above)] -= history.back().second;
            above = history.back().second;
        }
    }
};
