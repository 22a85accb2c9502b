#pragma once
#include <algorithm>
#include <cstddef>
#include <functional>
#include <queue>
#include <utility>
#include <vector>
#include "snippets/graphs/_adjacency.hpp"
#include "snippets/graphs/_weight.hpp"

namespace bezout {
template <class T>
struct Distances {
    std::vector<T> distance;
    std::vector<long long> last_edge;
};
}  // namespace bezout
typedef bezout::Distances<long long> DijkstraResult;

/// Return {distance, last_edge} from source along directed edges (u, v, weight).
/// last_edge[v] ends a shortest path to v. It is -1 for source; both are -1 if there is no path.
/// For an undirected graph, list each edge in both directions.
/// Real weights give double distances, and wider ones, such as __int128, their own type.
/// An infinite weight is no edge.
///
/// Range: weights >= 0; 64-bit distances below 2^63; n, m < 2^31.
/// Time: O(n + m log m) for m edges.
template <class Edge = std::array<long long, 3>, class T = bezout::Weight<2, Edge>>
bezout::Distances<T> dijkstra(long long n, const std::vector<Edge>& edges, long long source) {
    typedef bezout::Wrapping<T> Length;  // no sum of two 64-bit lengths overflows
    typedef std::pair<T, unsigned> Key;
    struct Arc {
        unsigned head, edge;
        Length weight;
    };
    bezout::Adjacency<Arc> graph(
        n, edges.size(), [&](unsigned e) { return bezout::vertex<0>(edges[e]); },
        [&](unsigned e) { return Arc{bezout::vertex<1>(edges[e]), e, Length(bezout::weight<2>(edges[e]))}; });
    const T none = T(std::numeric_limits<Length>::max());
    std::vector<T> distance(std::size_t(n), none);
    std::vector<long long> last_edge(std::size_t(n), -1);
    // A radix heap on a distance's leading bits feeds a small exact one. The keys in later[b] first
    // differ from `front` at bit b; those that are not above it are in the exact heap.
    std::priority_queue<Key, std::vector<Key>, std::greater<Key>> heap;
    std::vector<Key> later[23];
    signed front = 0;
    unsigned filled = 0;
    auto leading_bits = [](const Key& key) {  // a float's bits ascend with its value
        float rounded = float(std::get<0>(key));
        signed bits;  // negative if rounding left a weight below 0
        return __builtin_memcpy(&bits, &rounded, 4), bits >> 8;
    };
    auto is_stale = [&](const Key& key) { return std::get<0>(key) != distance[std::get<1>(key)]; };
    auto push = [&](const Key& key) {
        signed bits = leading_bits(key), b = 31 ^ __builtin_clz(unsigned(bits ^ front) | 1);
        if (bits > front) later[b].push_back(key), filled |= 1u << b;
        else heap.push(key), __builtin_prefetch(graph.arcs.data() + graph.start[std::get<1>(key)]);
    };
    push(Key(distance[std::size_t(source)] = 0, unsigned(source)));
    while (filled || !heap.empty()) {
        if (heap.empty()) {
            std::vector<Key>& keys = later[__builtin_ctz(filled)];
            filled &= filled - 1, front = leading_bits(*std::min_element(keys.begin(), keys.end()));
            for (const Key& key : keys)
                if (!is_stale(key)) push(key);
            keys.clear();
            continue;
        }
        Key key = heap.top();
        heap.pop();
        if (is_stale(key)) continue;
        for (unsigned u = std::get<1>(key), i = graph.start[u]; i < graph.start[u + 1]; ++i) {
            Arc arc = graph.arcs[i];
            bezout::Rounded<Length> there = Length(std::get<0>(key)) + arc.weight;
            if (there >= Length(distance[arc.head])) continue;
            last_edge[arc.head] = arc.edge, push(Key(distance[arc.head] = T(there), arc.head));
        }
    }
    std::replace(distance.begin(), distance.end(), none, T(-1));
    return {std::move(distance), std::move(last_edge)};
}
