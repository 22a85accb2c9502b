// Find a longest path in a weighted tree.
// https://judge.yosupo.jp/problem/tree_diameter
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/trees/tree_diameter.hpp"

int main() {
    long long n = read_int();
    std::vector<std::array<long long, 3>> edges(n - 1);
    for (auto& edge : edges) edge = {read_int(), read_int(), read_int()};
    auto longest = tree_diameter(n, edges);
    std::printf("%lld %zu\n", longest.length, longest.path.size());
    for (std::size_t i = 0; i < longest.path.size(); ++i) std::printf(i ? " %lld" : "%lld", longest.path[i]);
    std::puts("");
}
