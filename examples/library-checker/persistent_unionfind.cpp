// Add an edge to any earlier graph, and ask whether two vertices are connected in any.
// https://judge.yosupo.jp/problem/persistent_unionfind
#include <cstdio>
#include <vector>
#include "snippets/reading/read_int.hpp"
#include "snippets/structures/RollbackDisjointSets.hpp"

int main() {
    struct Query {
        long long kind, u, v, state;
        bool connected;
    };
    long long n = read_int(), count = read_int();
    std::vector<Query> queries(count);
    std::vector<std::vector<long long>> following(count + 1);  // the queries on each graph
    for (long long q = 0; q < count; ++q) {
        long long kind = read_int(), earlier = read_int();
        queries[q] = {kind, read_int(), read_int(), 0, false};
        following[earlier + 1].push_back(q);
    }
    // Search the tree of the graphs depth first. Each query waits with the state of its graph.
    RollbackDisjointSets sets(n);
    for (std::vector<long long> waiting = following[0]; !waiting.empty();) {
        long long q = waiting.back();
        waiting.pop_back();
        sets.rollback(queries[q].state);
        queries[q].connected = !sets.merge(queries[q].u, queries[q].v);
        for (long long later : following[q + 1]) queries[later].state = sets.snapshot(), waiting.push_back(later);
    }
    for (const Query& query : queries)
        if (query.kind == 1) std::printf("%d\n", query.connected);
}
