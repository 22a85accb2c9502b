#pragma once
#include <algorithm>
#include "snippets/trees/_hung.hpp"

/// Positions 0..n-1 for a forest's vertices, so that a subtree is one range and a path O(log n).
struct HeavyLight {
    struct SubtreeResult { long long left, right; };
    struct PathResult { long long left, right; bool upward; };
    bezout::Hung tree;
    std::vector<unsigned> sizes, place, vertices, top;  // v's chain of heavy children starts at top[v]
    template <class Edge = std::array<long long, 2>>
    HeavyLight(long long n, const std::vector<Edge>& edges, long long root = 0)
        : tree(std::size_t(n), edges, unsigned(root)), sizes(std::size_t(n), 1), place(sizes), vertices(sizes), top(sizes) {
        std::vector<unsigned> heavy(sizes.size(), ~0u), end = sizes;
        for (std::size_t k = sizes.size(); k--;) {
            unsigned v = tree.order[k], above = tree.parent[v];
            if (above == v) continue;
            sizes[above] += sizes[v];
            if (heavy[above] == ~0u || sizes[v] > sizes[heavy[above]]) heavy[above] = v;
        }
        for (unsigned i = 0; i < n; ++i) {  // a light child takes the end of what its parent has left
            unsigned v = tree.order[i], above = tree.parent[v];
            place[v] = above == v ? i : v == heavy[above] ? place[above] + 1 : end[above] -= sizes[v];
            top[v] = v == heavy[above] ? top[above] : v, end[v] = place[v] + sizes[v], vertices[place[v]] = v;
        }
    }
    long long position(long long v) const { return place[unsigned(v)]; }
    long long vertex(long long i) const { return vertices[unsigned(i)]; }
    long long depth(long long v) const { return tree.depth[unsigned(v)]; }
    SubtreeResult subtree(long long v) const { return {position(v), position(v) + sizes[unsigned(v)]}; }
    long long lca(long long a, long long b) const {
        unsigned u = unsigned(a), v = unsigned(b);
        for (; top[u] != top[v]; u = tree.parent[top[u]]) {
            if (place[u] < place[v]) std::swap(u, v);
            if (!depth(top[u])) return -1;
        }
        return place[u] < place[v] ? u : v;
    }
    std::vector<PathResult> path(long long a, long long b, bool with_lca = true) const {
        if (lca(a, b) < 0) return {};
        std::vector<PathResult> up, down;
        unsigned u = unsigned(a), v = unsigned(b);
        while (top[u] != top[v]) {
            if (place[u] > place[v]) up.push_back({place[top[u]], place[u] + 1, true}), u = tree.parent[top[u]];
            else down.push_back({place[top[v]], place[v] + 1, false}), v = tree.parent[top[v]];
        }
        unsigned i = place[u], j = place[v];
        if (with_lca || i != j) up.push_back({std::min(i, j) + !with_lca, std::max(i, j) + 1, i > j});
        up.insert(up.end(), down.rbegin(), down.rend());
        return up;
    }
    long long ancestor(long long v, long long k = 1) const {
        if (k > depth(v)) return -1;
        unsigned u = unsigned(v);
        while (depth(top[u]) > depth(v) - k) u = tree.parent[top[u]];
        return vertex(place[u] - (depth(u) - depth(v) + k));
    }
    long long jump(long long u, long long v, long long k = 1) const {
        long long turn = lca(u, v);
        if (turn < 0) return -1;
        long long up = depth(u) - depth(turn), length = up + depth(v) - depth(turn);
        if (k > length) return -1;
        return k <= up ? ancestor(u, k) : ancestor(v, length - k);
    }
};
