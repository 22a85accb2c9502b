// Find the vertex that lies k edges along a path in a tree.
// https://judge.yosupo.jp/problem/jump_on_tree
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/trees/HeavyLight.hpp"

int main() {
    long long n = read_int(), queries = read_int();
    std::vector<std::array<long long, 2>> edges(n - 1);
    for (auto& edge : edges) edge = {read_int(), read_int()};
    HeavyLight tree(n, edges);
    while (queries--) {
        long long u = read_int(), v = read_int(), k = read_int();
        std::printf("%lld\n", tree.jump(u, v, k));
    }
}
