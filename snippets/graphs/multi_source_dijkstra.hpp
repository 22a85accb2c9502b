#pragma once
#include <cassert>
#include <cstddef>
#include <tuple>
#include <vector>
#include "snippets/graphs/_sources.hpp"
#include "snippets/graphs/dijkstra.hpp"

/// Return {distance, last_edge} as dijkstra does, from the nearest of a list of sources.
/// An infinite weight is no edge.
///
/// Range: as for dijkstra. Time: O(n + m log m) for m edges and sources.
template <class Edge = std::array<long long, 3>, class T = bezout::Weight<2, Edge>>
bezout::Distances<T> multi_source_dijkstra(long long n, const std::vector<Edge>& edges, const bezout::Sources& sources) {
    std::vector<std::tuple<long long, long long, T>> joined;  // a new vertex n leads to each source
    for (const Edge& edge : edges)
        joined.emplace_back(bezout::vertex<0>(edge), bezout::vertex<1>(edge), bezout::weight<2>(edge));
    for (const auto& edge : joined)
        if (std::get<0>(edge) >= n || std::get<1>(edge) >= n) assert(false && "a vertex is not in 0..n-1: if they count from 1, pass n + 1");
    for (long long v : sources) {
        assert(0 <= v && v < n && "a source is not in 0..n-1");
        joined.emplace_back(n, v, 0);
    }
    bezout::Distances<T> paths = dijkstra(n + 1, joined, n);
    paths.distance.pop_back(), paths.last_edge.pop_back();
    for (long long v : sources) paths.last_edge[std::size_t(v)] = -1;
    return paths;
}
