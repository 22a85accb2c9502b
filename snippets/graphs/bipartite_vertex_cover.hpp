#pragma once
#include <cstddef>
#include <vector>
#include "snippets/graphs/_adjacency.hpp"
#include "snippets/graphs/bipartite_matching.hpp"

struct BipartiteVertexCoverResult {
    std::vector<long long> left, right;
};

/// Return {left, right}, ascending: the fewest vertices such that each edge (u, v) has u in left or
/// v in right. The sides are as in bipartite_matching, and the cover is as large as its result.
/// All the other vertices form a largest independent set.
///
/// Range: 0 <= u, v < n; n, m < 2^31. Time: that of bipartite_matching.
template <class Edge = std::array<long long, 2>>
BipartiteVertexCoverResult bipartite_vertex_cover(long long n, const std::vector<Edge>& edges) {
    auto tail = [&](unsigned e) { return bezout::vertex<0>(edges[e]); };
    auto head = [&](unsigned e) { return bezout::vertex<1>(edges[e]); };
    bezout::Adjacency<unsigned> graph(n, edges.size(), tail, head);
    std::vector<unsigned> owner((std::size_t)n), queue;
    std::vector<bool> in_left(owner.size()), in_right = in_left;
    for (long long e : bipartite_matching(n, edges))
        in_left[owner[head(unsigned(e))] = tail(unsigned(e))] = true;
    // A u outside the cover needs all its v in it, and each of those relieves the u matched to it.
    for (unsigned u = 0; u < n; ++u)
        if (!in_left[u]) queue.push_back(u);
    for (std::size_t k = 0; k < queue.size(); ++k)
        for (unsigned i = graph.start[queue[k]]; i < graph.start[queue[k] + 1]; ++i) {
            unsigned v = graph.arcs[i];
            if (!in_right[v]) in_right[v] = true, in_left[owner[v]] = false, queue.push_back(owner[v]);
        }
    BipartiteVertexCoverResult cover;
    for (unsigned v = 0; v < n; ++v) {
        if (in_left[v]) cover.left.push_back(v);
        if (in_right[v]) cover.right.push_back(v);
    }
    return cover;
}
