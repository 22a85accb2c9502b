#pragma once
#include <vector>
#include "snippets/graphs/_field.hpp"

namespace bezout {
// The root for a routine that is given none: the vertex with an edge to itself, or else 0.
template <class Edge>
unsigned own_parent(const std::vector<Edge>& edges) {
    for (const Edge& edge : edges)
        if (bezout::vertex<0>(edge) == bezout::vertex<1>(edge)) return bezout::vertex<0>(edge);
    return 0;
}
}  // namespace bezout
