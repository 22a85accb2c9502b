#pragma once
#include <algorithm>
#include <cstddef>
#include <tuple>
#include <type_traits>
#include <vector>
#include "snippets/graphs/_weight.hpp"
#include "snippets/trees/_own_parent.hpp"
#include "snippets/trees/_rooted.hpp"

namespace bezout {
template <class T>
struct Diameter {
    T length;
    std::vector<long long> path;
};
// An edge's weight, or 1 if it has none.
template <class Edge, typename std::enable_if<std::tuple_size<Edge>::value == 2, bool>::type = true>
long long edge_length(const Edge&) { return 1; }
template <class Edge, typename std::enable_if<std::tuple_size<Edge>::value != 2, bool>::type = true>
Weight<2, Edge> edge_length(const Edge& edge) { return bezout::weight<2>(edge); }
template <class T>
Weight<2, std::vector<T>> edge_length(const std::vector<T>& edge) { return edge.size() > 2 ? bezout::weight<2>(edge) : 1; }
}  // namespace bezout

/// Return {length, path}: a longest path in a tree or forest, with its vertices in order.
/// An undirected edge is (u, v), of length 1, or (u, v, weight). A single vertex is a path too.
///
/// Range: 0 <= n < 2^31; weights of either sign; the length of each path fits. Time: O(n).
template <class Edge = std::vector<long long>, class T = decltype(bezout::edge_length(std::declval<Edge>()))>
bezout::Diameter<T> tree_diameter(long long n, const std::vector<Edge>& edges) {
    bezout::Rooted tree(n, edges, bezout::own_parent(edges));
    // The longest way down from v, through the children seen so far, has height[v] and ends at end[v].
    std::vector<T> height(tree.order.size());
    std::vector<unsigned> end(height.size());
    for (unsigned v = 0; v < n; ++v) end[v] = v;
    bezout::Diameter<T> best = {0, {}};
    unsigned a = 0, b = 0, top = 0;
    for (std::size_t k = height.size(); k--;) {
        unsigned v = tree.order[k], above = tree.parent[v];
        if (above == v) continue;
        T down = height[v] + bezout::edge_length(edges[tree.entry[v]]);
        if (height[above] + down > best.length) best.length = height[above] + down, a = end[above], b = end[v], top = above;
        if (down > height[above]) height[above] = down, end[above] = end[v];
    }
    for (; a != top; a = tree.parent[a]) best.path.push_back(a);
    if (n) best.path.push_back(top);
    std::ptrdiff_t climbed = std::ptrdiff_t(best.path.size());
    for (; b != top; b = tree.parent[b]) best.path.push_back(b);
    std::reverse(best.path.begin() + climbed, best.path.end());
    return best;
}
