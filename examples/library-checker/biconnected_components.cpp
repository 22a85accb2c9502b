// List the vertices of each biconnected component of a graph.
// https://judge.yosupo.jp/problem/biconnected_components
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/graphs/biconnected_components.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    long long n = read_int(), m = read_int();
    std::vector<std::array<long long, 2>> edges(m);
    for (auto& edge : edges) edge = {read_int(), read_int()};
    auto blocks = biconnected_components(n, edges).blocks;
    std::printf("%zu\n", blocks.size());
    for (const auto& block : blocks) {
        std::printf("%zu", block.size());
        for (long long v : block) std::printf(" %lld", v);
        std::puts("");
    }
}
