#pragma once
#include <cstddef>
#include <vector>
#include "snippets/graphs/_steps.hpp"

struct FindCycleResult {
    std::vector<long long> vertices, edges;
    bool ok;
};

/// Return {vertices, edges, ok}: a cycle that repeats no vertex and no edge, if there is one.
/// edges[i] leads from vertices[i] to the next vertex, and the last edge back to the first.
/// A loop is a cycle, and so are two parallel edges of an undirected graph.
///
/// Range: 0 <= n, m < 2^31. Time: O(n + m) for m edges.
template <class Edge = std::array<long long, 2>>
FindCycleResult find_cycle(long long n, const std::vector<Edge>& edges, bool directed) {
    auto graph = bezout::steps_along(n, edges, directed);
    std::vector<unsigned> current = graph.start, place(current.size());  // on the path, from 1
    std::vector<bezout::Step> path;
    for (unsigned root = 0; root < n; ++root) {
        path.assign(1, bezout::Step{root, ~0u}), place[root] = 1;
        while (!path.empty()) {
            unsigned v = path.back().head;
            if (current[v] == graph.start[v + 1]) {  // a later visit to v ends here at once
                place[v] = 0, path.pop_back();
                continue;
            }
            bezout::Step step = graph.arcs[current[v]++];
            if (step.edge == path.back().edge) continue;
            path.push_back(step);
            if (place[step.head]) {
                FindCycleResult cycle = {{}, {}, true};
                for (std::size_t i = place[step.head]; i < path.size(); ++i)
                    cycle.vertices.push_back(path[i - 1].head), cycle.edges.push_back(path[i].edge);
                return cycle;
            }
            place[step.head] = unsigned(path.size());
        }
    }
    return {{}, {}, false};
}
