#pragma once
#include "snippets/graphs/_search_forest.hpp"

struct BiconnectedComponentsResult { std::vector<std::vector<long long>> blocks; std::vector<long long> edge_block; };

/// Return {blocks, edge_block}: each biconnected component's vertices, and each edge's block or -1.
template <class Edge = std::array<long long, 2>>
BiconnectedComponentsResult biconnected_components(long long n, const std::vector<Edge>& edges) {
    bezout::SearchForest forest(std::size_t(n), edges);
    std::vector<std::vector<unsigned>> levels(std::size_t(n) + 2);
    std::vector<unsigned> home((std::size_t)n), children = home;  // home: the block of the edge above
    for (unsigned v = 0; v < n; ++v) levels[forest.depth[v]].push_back(v);
    BiconnectedComponentsResult found;
    for (unsigned depth = 2; depth <= n; ++depth)
        for (unsigned v : levels[depth]) {
            unsigned above = forest.parent[v];
            home[v] = home[above], ++children[above];
            if (forest.low[v] + 1 >= depth) home[v] = unsigned(found.blocks.size()), found.blocks.emplace_back(1, above);
            found.blocks[home[v]].push_back(v);
        }
    for (unsigned root : levels[1])
        if (!children[root]) found.blocks.emplace_back(1, root);
    for (const Edge& edge : edges) {
        unsigned u = bezout::vertex<0>(edge), v = bezout::vertex<1>(edge);
        found.edge_block.push_back(u == v ? -1LL : home[forest.depth[u] > forest.depth[v] ? u : v]);
    }
    return found;
}
