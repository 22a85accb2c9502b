#pragma once
#include <array>
#include <cassert>
#include <cstddef>
#include <type_traits>
#include <vector>
#include "snippets/graphs/_field.hpp"

namespace bezout {
template <class Cell, class Cost>
auto step_cost(const Cell&, Cost& cost, long long r, long long c, long long i, long long j) -> decltype(+cost(r, c, i, j)) {
    return cost(r, c, i, j);
}
template <class Cell, class Wall, class... Places>
long long step_cost(const Cell& cell, Wall& wall, Places...) {
    static_assert(std::is_same<Wall, char>::value || !std::is_same<Cell, char>::value,
                  "the wall must be a character such as '#', or a function of (r, c, i, j)");
    return cell == wall ? -1 : 1;
}
template <class Cell, class... Places>
long long step_cost(const Cell& cell, char& wall, Places...) {
    assert(!('0' <= wall && wall <= '9' && cell + '0' == wall) && "the cells are numbers, so write the wall without quotes");
    return cell == wall ? -1 : 1;
}
}  // namespace bezout

/// Return distance[r][c]: the fewest steps from one of the cells (r, c) in sources, or -1.
/// No step enters a cell that equals wall. A step is one of moves, by default to the four sides.
/// For a 0-1 search, let wall be a function of (r, c, i, j). It gives the cost of the step from
/// (r, c) to (i, j), which is 0 or 1, or -1 if that step is forbidden.
///
/// Range: grid is a container of rows, such as strings. Time: O(cells * moves).
template <class Grid, class Wall, class Cell = std::array<long long, 2>, class Move = std::array<long long, 2>>
std::vector<std::vector<long long>> grid_bfs(const Grid& grid, const std::vector<Cell>& sources, Wall wall,
                                             const std::vector<Move>& moves = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}}) {
    std::vector<std::vector<long long>> distance;
    for (const auto& row : grid) distance.emplace_back(row.size(), -1);
    std::vector<std::array<unsigned, 2>> layers[2];  // the cells found at distance d, and at d + 1
    for (const Cell& cell : sources) {
        unsigned r = bezout::vertex<0>(cell), c = bezout::vertex<1>(cell);
        assert(r < distance.size() && c < distance[r].size() && "a source is outside the grid");
        distance[r][c] = 0, layers[0].push_back({{r, c}});
    }
    for (long long d = 0; !layers[0].empty(); ++d) {
        for (std::size_t k = 0; k < layers[0].size(); ++k)
            for (const Move& move : moves) {
                unsigned r = layers[0][k][0], i = r + bezout::vertex<0>(move);  // -1 wraps to outside
                unsigned c = layers[0][k][1], j = c + bezout::vertex<1>(move);
                if (i >= distance.size() || j >= distance[i].size()) continue;
                long long& known = distance[i][j];
                if (known >= 0 && known <= d) continue;
                auto cost = bezout::step_cost(grid[i][j], wall, 0LL + r, 0LL + c, 0LL + i, 0LL + j);
                assert((cost == 0 || cost == 1 || cost + 1 == 0) && "a step must cost 0, 1 or -1");
                if (cost == 0) known = d, layers[0].push_back({{i, j}});
                if (cost == 1 && known < 0) known = d + 1, layers[1].push_back({{i, j}});
            }
        layers[0].swap(layers[1]), layers[1].clear();
    }
    return distance;
}
