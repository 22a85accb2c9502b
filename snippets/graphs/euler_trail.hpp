#pragma once
#include <algorithm>
#include <cassert>
#include <cstddef>
#include <vector>
#include "snippets/graphs/_steps.hpp"

struct EulerTrailResult {
    std::vector<long long> vertices, edges;
    bool ok;
};

/// Return {vertices, edges, ok}: a walk that takes each edge (u, v) once, if there is one.
/// edges[i] leads from vertices[i] to vertices[i + 1]. The walk is closed whenever one can be.
/// It begins at start, or for -1 at the least vertex where it can.
///
/// Range: 1 <= n < 2^31, m < 2^31. Time: O(n + m) for m edges.
template <class Edge = std::array<long long, 2>>
EulerTrailResult euler_trail(long long n, const std::vector<Edge>& edges, bool directed, long long start = -1) {
    assert(start < n && "the start is not in 0..n-1");
    auto graph = bezout::steps_along(n, edges, directed);
    std::vector<signed> excess((std::size_t)n);  // leaving less entering, or the degree's parity
    for (unsigned v = 0; v < n; ++v) excess[v] = signed(graph.start[v + 1] - graph.start[v]);
    if (directed) for (bezout::Step step : graph.arcs) --excess[step.head];
    else for (signed& degree : excess) degree %= 2;
    long long ends = 0;
    for (signed surplus : excess) ends += std::max(surplus, -surplus);
    auto can_start = [&](unsigned v) {
        return ends ? excess[v] > 0 : edges.empty() || graph.start[v] < graph.start[v + 1];
    };
    unsigned v = unsigned(std::max(start, 0LL));
    while (start < 0 && v < n && !can_start(v)) ++v;
    if (ends > 2 || v >= n || !can_start(v)) return {{}, {}, false};
    // Walk on until stuck. The steps that are then taken back form the trail, from its end.
    std::size_t left = edges.size();
    EulerTrailResult trail = {std::vector<long long>(left + 1, v), std::vector<long long>(left), true};
    std::vector<unsigned> current = graph.start;
    std::vector<bool> taken(left);
    for (std::vector<bezout::Step> path(1, bezout::Step{v, 0});; v = path.back().head) {
        if (current[v] < graph.start[v + 1]) {
            bezout::Step step = graph.arcs[current[v]++];
            if (!taken[step.edge]) taken[step.edge] = true, path.push_back(step);
        } else if (path.size() > 1) {
            trail.vertices[left] = v, trail.edges[left - 1] = path.back().edge;
            --left, path.pop_back();
        } else {
            if (left) return {{}, {}, false};
            return trail;
        }
    }
}
