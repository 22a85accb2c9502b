// Walk along each edge of a directed graph once.
// https://judge.yosupo.jp/problem/eulerian_trail_directed
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/graphs/euler_trail.hpp"
#include "snippets/reading/read_int.hpp"

int main() {
    for (long long cases = read_int(); cases; --cases) {
        long long n = read_int(), m = read_int();
        std::vector<std::array<long long, 2>> edges(m);
        for (auto& edge : edges) edge = {read_int(), read_int()};
        auto trail = euler_trail(n, edges, true);
        std::puts(trail.ok ? "Yes" : "No");
        if (!trail.ok) continue;
        for (long long i = 0; i <= m; ++i) std::printf(i ? " %lld" : "%lld", trail.vertices[i]);
        std::puts("");
        for (long long i = 0; i < m; ++i) std::printf(i ? " %lld" : "%lld", trail.edges[i]);
        std::puts("");
    }
}
