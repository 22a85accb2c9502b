#pragma once
#include "snippets/trees/_hung.hpp"

namespace bezout {
struct Rooted : Hung {  // v hangs from parent[v] by the edge entry[v]
    std::vector<unsigned> entry;
    template <class Edge>
    Rooted(long long n, const std::vector<Edge>& edges, long long root) : Hung(std::size_t(n), edges, unsigned(root)), entry(parent) {
        for (unsigned e = 0; e < edges.size(); ++e)
            entry[parent[vertex<0>(edges[e])] == vertex<1>(edges[e]) ? vertex<0>(edges[e]) : vertex<1>(edges[e])] = e;
    }
};
}  // namespace bezout
