#pragma once
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/graphs/_field.hpp"

struct BipartitionResult {
    std::vector<long long> side;
    bool ok;
};

/// Return {side, ok}: a colour 0 or 1 for each vertex, so that each edge (u, v) has both colours.
/// The least vertex of each component gets 0. ok is false if there is a cycle of odd length.
///
/// Range: 0 <= n < 2^31. Time: O(n + m log n) for m edges, and mostly linear.
template <class Edge = std::array<long long, 2>>
BipartitionResult bipartition(long long n, const std::vector<Edge>& edges) {
    // Disjoint sets of the claims 2 * v + colour, each led by its least. Claim c ^ 1 denies c.
    std::vector<unsigned> lower(2 * std::size_t(n));
    for (unsigned c = 0; c < lower.size(); ++c) lower[c] = c;
    auto least = [&](unsigned c) {
        while (lower[c] != c) c = lower[c] = lower[lower[c]];
        return c;
    };
    for (const Edge& edge : edges) {
        unsigned a = least(2 * bezout::vertex<0>(edge)), b = least(2 * bezout::vertex<1>(edge)) ^ 1;
        if (a == (b ^ 1)) return {{}, false};
        if (a > b) std::swap(a, b);
        lower[b] = a, lower[b ^ 1] = a ^ 1;
    }
    std::vector<long long> side;
    for (unsigned v = 0; v < n; ++v) side.push_back(least(2 * v) % 2);
    return {std::move(side), true};
}
