// Find a cycle in a directed graph.
// https://judge.yosupo.jp/problem/cycle_detection
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/graphs/find_cycle.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    long long n = read_int(), m = read_int();
    std::vector<std::array<long long, 2>> edges(m);
    for (auto& edge : edges) edge = {read_int(), read_int()};
    auto cycle = find_cycle(n, edges, true);
    std::printf("%lld\n", cycle.ok ? (long long)cycle.edges.size() : -1);
    for (long long e : cycle.edges) std::printf("%lld\n", e);
}
