#pragma once
#include <vector>
#include "snippets/trees/_forest.hpp"

namespace bezout {
// A forest's vertices with parents first. v hangs from parent[v] by the edge entry[v], and a root
// is its own parent.
struct Rooted {
    std::vector<unsigned> order, parent, entry;

    template <class Edge>
    Rooted(long long n, const std::vector<Edge>& edges, long long root) : entry(std::size_t(n)) {
        if (!n) return;
        Forest tree(n, edges, root);
        order = tree.roots, parent.swap(tree.parent);
        for (unsigned v : order) parent[v] = v;
        order.insert(order.end(), tree.order.begin(), tree.order.end());
        for (unsigned e = 0; e < edges.size(); ++e) {
            unsigned u = bezout::vertex<0>(edges[e]), v = bezout::vertex<1>(edges[e]);
            entry[parent[u] == v ? u : v] = e;
        }
    }
};
}  // namespace bezout
