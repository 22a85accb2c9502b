#pragma once
#include <algorithm>
#include <cstddef>
#include <vector>
#include "snippets/trees/_forest.hpp"

/// Positions 0..n-1 for a tree's vertices, so that a subtree is one range and a path O(log n).
/// Keep v's value at position(v) of a FenwickTree or SegmentTree, and an edge's at its lower end.
/// In a forest, each tree without root hangs from its least vertex, so vertices may count from 1.
///
/// Range: 1 <= n < 2^31, and the undirected edges (u, v) form no cycle, except for a loop at root.
/// Time: O(n) to build.
class HeavyLight {
    struct Chain {
        unsigned top, over;  // where a chain of heavy children starts, and its parent's place or ~0u
    };
    std::vector<unsigned> sizes, place, depths, vertices;
    std::vector<Chain> chain;  // by position

public:
    struct SubtreeResult {
        long long left, right;
    };
    struct PathResult {
        long long left, right;
        bool upward;
    };

    /// Hang the tree from root.
    /// Time: O(n).
    template <class Edge = std::array<long long, 2>>
    HeavyLight(long long n, const std::vector<Edge>& edges, long long root = 0)
        : place(std::size_t(n)), depths(place), vertices(place), chain(place.size()) {
        bezout::Forest tree(n, edges, root);
        sizes = tree.size;
        unsigned next = 0;
        for (unsigned v : tree.roots)
            place[v] = next, vertices[next] = v, chain[next] = {next, ~0u}, next += sizes[v];
        // The heavy child has the largest subtree, and comes right after its parent.
        std::vector<unsigned> heavy(place.size(), ~0u);
        for (unsigned v : tree.order) {
            unsigned& best = heavy[tree.parent[v]];
            if (best == ~0u || sizes[v] > sizes[best]) best = v;
        }
        for (unsigned v : tree.order) {
            unsigned above = tree.parent[v], j = place[above];
            unsigned i = j + (v == heavy[above] ? 1 : tree.size[above] -= sizes[v]);
            chain[i] = v == heavy[above] ? chain[j] : Chain{i, j};
            place[v] = i, depths[v] = depths[above] + 1, vertices[i] = v;
        }
    }

    /// Return v's position, which is after its parent's.
    /// Range: 0 <= v < n. Time: O(1).
    long long position(long long v) const { return place[std::size_t(v)]; }

    /// Return the vertex at position i.
    /// Range: 0 <= i < n. Time: O(1).
    long long vertex(long long i) const { return vertices[std::size_t(i)]; }

    /// Return {left, right}, the range of the positions of v and all below it.
    /// Range: 0 <= v < n. Time: O(1).
    SubtreeResult subtree(long long v) const {
        return {position(v), position(v) + sizes[std::size_t(v)]};
    }

    /// Return the ranges {left, right, upward} that the path from u to v passes, in its order.
    /// It passes an upward range from right - 1 to left. For values on edges, leave the lca out.
    /// Between different trees there are no ranges.
    /// Range: 0 <= u, v < n. Time: O(log n).
    std::vector<PathResult> path(long long u, long long v, bool with_lca = true) const {
        PathResult ranges[64], *up = ranges, *down = ranges + 64;  // at most 31 light edges a side
        unsigned i = place[std::size_t(u)], j = place[std::size_t(v)];
        while (chain[i].top != chain[j].top) {  // the chain that starts later cannot hold the lca
            if (i > j) {
                *up++ = {chain[i].top, i + 1, true};
                if ((i = chain[i].over) == ~0u) return {};
            } else {
                *--down = {chain[j].top, j + 1, false};
                if ((j = chain[j].over) == ~0u) return {};
            }
        }
        if (with_lca || i != j) *up++ = {std::min(i, j) + !with_lca, std::max(i, j) + 1, i > j};
        return std::vector<PathResult>(ranges, std::copy(down, ranges + 64, up));
    }

    /// Return the deepest vertex that has both u and v in its subtree, or -1 if there is none.
    /// Range: 0 <= u, v < n. Time: O(log n).
    long long lca(long long u, long long v) const {
        unsigned i = place[std::size_t(u)], j = place[std::size_t(v)];
        while (chain[i].top != chain[j].top)
            if ((i > j ? i = chain[i].over : j = chain[j].over) == ~0u) return -1;
        return vertices[std::min(i, j)];
    }

    /// Return the number of edges between v and its root.
    /// Range: 0 <= v < n. Time: O(1).
    long long depth(long long v) const { return depths[std::size_t(v)]; }

    /// Return the vertex k edges above v, by default its parent, or -1 if there is none.
    /// Range: 0 <= v < n, k >= 0. Time: O(log n).
    long long ancestor(long long v, long long k = 1) const {
        if (k > depth(v)) return -1;
        unsigned i = place[std::size_t(v)];
        for (; i - k < chain[i].top; i = chain[i].over) k -= i - chain[i].top + 1;
        return vertex(i - k);
    }

    /// Return the vertex k edges from u on the path to v, or -1 if there is none.
    /// Range: 0 <= u, v < n, k >= 0. Time: O(log n).
    long long jump(long long u, long long v, long long k = 1) const {
        long long top = lca(u, v);
        if (top < 0) return -1;
        long long up = depth(u) - depth(top), length = up + depth(v) - depth(top);
        if (k > length) return -1;
        return k <= up ? ancestor(u, k) : ancestor(v, length - k);
    }
};
