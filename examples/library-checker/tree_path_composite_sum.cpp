// Each edge is a map b x + c. At each vertex, sum all values as the paths to it map them.
// https://judge.yosupo.jp/problem/tree_path_composite_sum
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/trees/reroot.hpp"

int main() {
    const long long P = 998244353;
    long long n = read_int();
    std::vector<long long> values(n);
    for (long long& value : values) value = read_int();
    std::vector<std::array<long long, 4>> edges(n - 1);
    for (auto& edge : edges) edge = {read_int(), read_int(), read_int(), read_int()};
    struct Part {
        long long sum, vertices;
    };
    auto op = [&](Part a, Part b) { return Part{(a.sum + b.sum) % P, a.vertices + b.vertices}; };
    auto lift = [&](Part a, long long e, long long) {
        return Part{(edges[e][2] * a.sum + edges[e][3] * a.vertices) % P, a.vertices};
    };
    auto finish = [&](Part a, long long v) { return Part{(a.sum + values[v]) % P, a.vertices + 1}; };
    auto parts = reroot(n, edges, op, Part{0, 0}, lift, finish);
    for (long long v = 0; v < n; ++v) std::printf(v ? " %lld" : "%lld", parts[v].sum);
    std::puts("");
}
