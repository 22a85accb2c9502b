"""Graphs, given as `n, edges`.

The vertices are 0 to `n - 1`, and `edges` is a list of `(u, v)` or `(u, v, weight)`; in a flow
network, of `(u, v, capacity)` or `(u, v, capacity, cost)`. Loops and parallel edges are legal. A
result names an edge by its index in that list.

`find_cycle` and `euler_trail` take `directed` after the edges. Where a routine takes `sources`,
that is one vertex or a list; for `grid_bfs`, a list of cells.

In C++, an edge is a `std::pair`, `std::tuple`, `std::array` or `std::vector`.
"""
