#pragma once
#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/graphs/_weight.hpp"

namespace bezout {
template <class T>
struct AllDistances {
    std::vector<std::vector<T>> distance;
    std::vector<std::vector<bool>> reachable, ok;
};
}  // namespace bezout

/// Return {distance, reachable, ok}, each by [u][v], for directed edges (u, v, weight) of either
/// sign. ok is false if there is no shortest path from u to v. Then either reachable is false
/// too, or a cycle of negative weight lies on the way. Real weights give real distances.
///
/// Range: n * |weight| fits; without negative weights, only the distances must. Time: O(n^3 + m).
template <class Edge = std::array<long long, 3>, class T = bezout::Weight<2, Edge>>
bezout::AllDistances<T> floyd_warshall(long long n, const std::vector<Edge>& edges) {
    const T none = std::numeric_limits<T>::max();
    std::size_t size = std::size_t(n);
    std::vector<std::vector<T>> distance(size, std::vector<T>(size, none));
    for (unsigned v = 0; v < size; ++v) distance[v][v] = 0;
    for (const Edge& edge : edges) {
        T& known = distance[bezout::vertex<0>(edge)][bezout::vertex<1>(edge)];
        known = std::min(known, bezout::weight<2>(edge));
    }
    // No path passes a vertex that closes a negative cycle, so no sum runs away.
    std::vector<unsigned> closing;
    for (unsigned k = 0; k < size; ++k) {
        const T* onward = distance[k].data();
        if (onward[k] < 0) closing.push_back(k);
        else for (std::vector<T>& row : distance) {
            T there = row[k], limit = none - std::max(there, T(0));
            if (there == none) continue;
            for (std::size_t v = 0; v < size; ++v)
                if (onward[v] < limit && there + onward[v] < row[v]) row[v] = there + onward[v];
        }
    }
    std::vector<std::vector<bool>> reachable(size), ok;
    for (unsigned u = 0; u < size; ++u)
        for (T d : distance[u]) reachable[u].push_back(d != none);
    ok = reachable;
    for (unsigned k : closing)
        for (unsigned u = 0; u < size; ++u) {
            if (distance[u][k] == none) continue;
            for (unsigned v = 0; v < size; ++v)  // -none stands for a path as short as you like
                if (distance[k][v] != none && distance[u][v] != -none)
                    distance[u][v] = -none, reachable[u][v] = true, ok[u][v] = false;
        }
    return {std::move(distance), std::move(reachable), std::move(ok)};
}
