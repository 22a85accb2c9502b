#pragma once
#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/graphs/_sources.hpp"
#include "snippets/graphs/_steps.hpp"

namespace bezout {
template <class Edge>
bool is_ragged(const std::vector<Edge>&) { return false; }
template <class T>
bool is_ragged(const std::vector<std::vector<T>>& rows) {
    for (const std::vector<T>& row : rows)
        if (row.size() != rows[0].size()) return true;
    return false;
}
}  // namespace bezout

struct BfsResult {
    std::vector<long long> distance, last_edge;
};

/// Return {distance, last_edge}: the fewest directed edges (u, v) that lead from a source to v.
/// last_edge[v] ends such a path. It is -1 for a source; both are -1 if there is no path.
/// sources is one vertex or a list. For an undirected graph, list each edge in both directions.
///
/// Range: n, m < 2^31. Time: O(n + m) for m edges.
template <class Edge = std::array<long long, 2>>
BfsResult bfs(long long n, const std::vector<Edge>& edges, const bezout::Sources& sources) {
    assert(!(edges.size() == std::size_t(n) && bezout::is_ragged(edges)) &&
           "bfs takes a list of edges (u, v), not a list of neighbours for each vertex");
    auto graph = bezout::steps_along(n, edges, true);
    std::vector<long long> distance(std::size_t(n), -1), last_edge = distance;
    std::vector<unsigned> queue;
    for (long long v : sources)
        if (distance[unsigned(v)]) distance[unsigned(v)] = 0, queue.push_back(unsigned(v));
    for (std::size_t k = 0; k < queue.size(); ++k)
        for (unsigned u = queue[k], i = graph.start[u]; i < graph.start[u + 1]; ++i) {
            bezout::Step arc = graph.arcs[i];
            if (distance[arc.head] >= 0) continue;
            distance[arc.head] = distance[u] + 1, last_edge[arc.head] = arc.edge;
            queue.push_back(arc.head);
        }
    return {std::move(distance), std::move(last_edge)};
}
