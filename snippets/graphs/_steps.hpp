#pragma once
#include <vector>
#include "snippets/graphs/_adjacency.hpp"

namespace bezout {
struct Step {
    unsigned head, edge;
};

// The steps that leave each vertex. An undirected edge gives one from each end.
template <class Edge>
Adjacency<Step> steps_along(long long n, const std::vector<Edge>& edges, bool directed) {
    auto end = [&](unsigned i) {
        return i % 2 ? bezout::vertex<1>(edges[i / 2]) : bezout::vertex<0>(edges[i / 2]);
    };
    return Adjacency<Step>(
        n, edges.size() << !directed, [&](unsigned i) { return end(i << directed); },
        [&](unsigned i) { return Step{end(i << directed ^ 1), i >> !directed}; });
}
}  // namespace bezout
