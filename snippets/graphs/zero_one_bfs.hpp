#pragma once
#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/graphs/_adjacency.hpp"
#include "snippets/graphs/_sources.hpp"

struct ZeroOneBfsResult {
    std::vector<long long> distance, last_edge;
};

/// Return {distance, last_edge} as bfs does, along directed edges (u, v, weight) of weight 0 or 1.
/// Another weight stops the program with a message.
///
/// Range: n, m < 2^31. Time: O(n + m) for m edges.
template <class Edge = std::array<long long, 3>>
ZeroOneBfsResult zero_one_bfs(long long n, const std::vector<Edge>& edges, const bezout::Sources& sources) {
    struct Arc {
        unsigned head, edge, weight;
    };
    auto tail = [&](unsigned e) { return bezout::vertex<0>(edges[e]); };
    bezout::Adjacency<Arc> graph(n, edges.size(), tail, [&](unsigned e) {
        auto weight = bezout::field<2>(edges[e]);
        assert((weight == 0 || weight == 1) && "a weight is neither 0 nor 1: use dijkstra");
        return Arc{bezout::vertex<1>(edges[e]), e, unsigned(weight)};
    });
    std::vector<long long> distance(std::size_t(n), -1), last_edge = distance;
    std::vector<unsigned> layers[2];  // the vertices found at distance d, and at d + 1
    for (long long v : sources)
        if (distance[unsigned(v)]) distance[unsigned(v)] = 0, layers[0].push_back(unsigned(v));
    for (long long d = 0; !layers[0].empty(); ++d) {
        for (std::size_t k = 0; k < layers[0].size(); ++k)
            for (unsigned u = layers[0][k], i = graph.start[u]; i < graph.start[u + 1]; ++i) {
                Arc arc = graph.arcs[i];
                if (distance[arc.head] >= 0 && distance[arc.head] <= d + arc.weight) continue;
                distance[arc.head] = d + arc.weight, last_edge[arc.head] = arc.edge;
                layers[arc.weight].push_back(arc.head);
            }
        layers[0].swap(layers[1]), layers[1].clear();
    }
    return {std::move(distance), std::move(last_edge)};
}
