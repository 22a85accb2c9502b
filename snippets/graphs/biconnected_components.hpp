#pragma once
#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/graphs/_low_links.hpp"

struct BiconnectedComponentsResult {
    std::vector<std::vector<long long>> blocks;
    std::vector<long long> edge_block;
};

/// Return {blocks, edge_block}: the vertices of each biconnected component of undirected edges
/// (u, v), and the index of each edge's block, or -1 for a loop. A cut vertex is in several blocks.
/// A bridge is a block of two vertices, and a vertex with no neighbour is a block of one.
///
/// Range: 0 <= n, m < 2^31. Time: O(n + m) for m edges.
template <class Edge = std::array<long long, 2>>
BiconnectedComponentsResult biconnected_components(long long n, const std::vector<Edge>& edges) {
    std::vector<std::vector<long long>> blocks;
    // waiting[v] vertices of v's subtree are on top of the stack when v is finished.
    std::vector<unsigned> stack, waiting(std::size_t(n), 1), home(waiting.size(), ~0u);
    std::vector<bool> alone(waiting.size(), true);
    bezout::low_links(n, edges, [&](unsigned, unsigned above, unsigned v, long long rise) {
        stack.push_back(v), alone[v] = alone[above] = false;
        if (rise > 0) {
            waiting[above] += waiting[v];
            return;
        }
        std::vector<long long> block(waiting[v] + 1, above);
        for (unsigned i = waiting[v]; i; --i, stack.pop_back())
            block[i] = stack.back(), home[stack.back()] = unsigned(blocks.size());
        blocks.push_back(std::move(block));
    });
    for (unsigned v = 0; v < n; ++v)
        if (alone[v]) blocks.emplace_back(1, v);
    std::vector<long long> edge_block;
    for (const Edge& edge : edges) {  // its lower end's block, which was closed first
        unsigned u = bezout::vertex<0>(edge), v = bezout::vertex<1>(edge);
        edge_block.push_back(u == v ? -1LL : std::min(home[u], home[v]));
    }
    return {std::move(blocks), std::move(edge_block)};
}
