// Count the pairs of a tree's vertices at each distance.
// https://judge.yosupo.jp/problem/frequency_table_of_tree_distance
#include <algorithm>
#include <array>
#include <cstdio>
#include <vector>
#include "snippets/algebra/convolution_exact.hpp"
#include "snippets/reading/read_int.hpp"
#include "snippets/trees/centroid_decomposition.hpp"

int main() {
    typedef std::vector<long long> List;
    long long n = read_int();
    std::vector<std::array<long long, 2>> edges(n - 1);
    for (auto& edge : edges) edge = {read_int(), read_int()};
    std::vector<List> neighbours(n);
    for (auto& edge : edges) neighbours[edge[0]].push_back(edge[1]), neighbours[edge[1]].push_back(edge[0]);
    List level = centroid_decomposition(n, edges).level, pairs(n);
    for (long long c = 0; c < n; ++c) {  // count the paths through c within its piece
        std::vector<List> branches;      // for each, how many of its vertices lie at each distance from c
        for (long long start : neighbours[c]) {
            if (level[start] < level[c]) continue;
            List counts(1);
            std::vector<std::array<long long, 3>> queue = {{start, c, 1}};
            for (std::size_t k = 0; k < queue.size(); ++k) {
                long long v = queue[k][0], u = queue[k][1], d = queue[k][2];
                counts.resize(d + 1), ++counts[d];
                for (long long w : neighbours[v])
                    if (w != u && level[w] > level[c]) queue.push_back({w, v, d + 1});
            }
            branches.push_back(counts);
        }
        std::sort(branches.begin(), branches.end(), [](const List& a, const List& b) { return a.size() < b.size(); });
        List seen = {1};
        for (List& counts : branches) {
            List ways = convolution_exact(seen, counts);
            for (std::size_t d = 0; d < ways.size(); ++d) pairs[d] += ways[d];
            for (std::size_t d = 0; d < seen.size(); ++d) counts[d] += seen[d];
            seen = counts;
        }
    }
    for (long long d = 1; d < n; ++d) std::printf(d > 1 ? " %lld" : "%lld", pairs[d]);
    std::puts("");
}
