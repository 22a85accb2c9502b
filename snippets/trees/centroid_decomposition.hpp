#pragma once
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/trees/_own_parent.hpp"
#include "snippets/trees/_rooted.hpp"

struct CentroidDecompositionResult {
    std::vector<long long> parent, level;
};

/// Return {parent, level}: the tree of centroids of a tree or forest of undirected edges (u, v).
/// Each tree's centroid has level 0 and parent -1. Removing it leaves pieces of at most half the
/// size, whose centroids are its children, and so on. The piece of c is what c reaches through
/// vertices of a greater level.
///
/// Range: 0 <= n < 2^31. Time: O(n log n).
template <class Edge = std::array<long long, 2>>
CentroidDecompositionResult centroid_decomposition(long long n, const std::vector<Edge>& edges) {
    bezout::Rooted tree(n, edges, bezout::own_parent(edges));
    // size[v] counts what is left of v's subtree. v's children are first[v], sibling[first[v]], ...
    std::vector<unsigned> size(tree.order.size(), 1), first(size.size(), ~0u), sibling = first;
    std::vector<std::pair<unsigned, long long>> pieces;  // the top vertex, and the centroid before
    for (std::size_t k = size.size(); k--;) {
        unsigned v = tree.order[k], above = tree.parent[v];
        if (above == v) pieces.emplace_back(v, -1);
        else size[above] += size[v], sibling[v] = first[above], first[above] = v;
    }
    std::vector<long long> parent(size.size()), level = parent;
    while (!pieces.empty()) {
        unsigned top = std::get<0>(pieces.back()), c = top;
        for (unsigned v = first[c]; v != ~0u;)
            if (2 * size[v] > size[top]) c = v, v = first[v];
            else v = sibling[v];
        parent[c] = std::get<1>(pieces.back()), pieces.pop_back();
        level[c] = parent[c] < 0 ? 0 : level[std::size_t(parent[c])] + 1;
        for (unsigned v = c; v != top;) v = tree.parent[v], size[v] -= size[c];
        size[c] = 0;
        if (c != top) pieces.emplace_back(top, c);
        for (unsigned v = first[c]; v != ~0u; v = sibling[v])
            if (size[v]) pieces.emplace_back(v, c);
    }
    return {std::move(parent), std::move(level)};
}
