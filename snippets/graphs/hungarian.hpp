#pragma once
#include <cassert>
#include <cstddef>
#include <utility>
#include <vector>
#include "snippets/graphs/_weight.hpp"

namespace bezout {
template <class T>
struct Assignment {
    T total;
    std::vector<long long> column;
};
}  // namespace bezout

/// Return {total, column}: a column of its own for each row, with the least total of
/// cost[row][column[row]]. For the greatest, negate the costs. Real costs give a real total.
/// With more rows than columns, the program stops with a message: pass the transposed matrix.
///
/// Range: |cost| <= 10^18, and the total fits. Time: O(n^2 m) for n rows and m columns.
template <class Cost = long long, class T = bezout::Weight<0, std::vector<Cost>>>
bezout::Assignment<T> hungarian(const std::vector<std::vector<Cost>>& cost) {
    const T none = std::numeric_limits<T>::max();
    std::size_t n = cost.size(), m = n ? cost[0].size() : 0;
    // Invariant: each row so far holds a column at which cost + price is least. Free ones have price 0.
    std::vector<T> price(m);
    std::vector<unsigned> owner(m, ~0u), before(m), order(m), held(n);
    for (unsigned j = 0; j < m; ++j) order[j] = j;
    for (unsigned row = 0; row < n; ++row) {
        assert(n <= m && cost[row].size() == m && "the rows must be equally long, and no more than the columns");
        for (Cost c : cost[row])
            assert(T(c) <= none / 8 && (c > 0 ? T(c) > 0 : T(c) >= -none / 8) && "a cost is too great: forbid a pair with 1e15 or so");
        std::vector<T> distance(m, none);
        std::size_t open = m;  // Dijkstra's search has settled the columns from order[open] on
        T reached = 0, offset = 0;
        unsigned j = 0;
        for (unsigned i = row; i != ~0u; i = owner[j]) {
            const Cost* costs = cost[i].data();
            if (i != row) offset = reached - T(costs[j]) - price[j];
            std::size_t nearest = 0;
            reached = none;
            for (std::size_t k = 0; k < open; ++k) {
                j = order[k];
                T there = offset + T(costs[j]) + price[j];
                if (there < distance[j]) distance[j] = there, before[j] = i;
                if (distance[j] <= reached && (distance[j] < reached || owner[j] == ~0u)) reached = distance[j], nearest = k;
            }
            j = order[nearest], std::swap(order[nearest], order[--open]);
        }
        for (; open < m; ++open) price[order[open]] += reached - distance[order[open]];
        for (unsigned i = ~0u; i != row; std::swap(j, held[i])) i = owner[j] = before[j];
    }
    bezout::Wrapping<T> total = 0;
    for (unsigned row = 0; row < n; ++row) total += bezout::Wrapping<T>(cost[row][held[row]]);
    return {T(total), std::vector<long long>(held.begin(), held.end())};
}
