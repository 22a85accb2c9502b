// What walks_driver.py does, in C++. The kit's headers and wire.hpp come before this text.
#include <string>

typedef long long Long;
typedef std::vector<Long> Row;
typedef std::vector<Row> Rows;
const Long P = 1000003;

Rows on_grid(const Row& a, const Rows& grid) {
    Rows sources, knight = {{1, 2}, {2, 1}, {-1, 2}, {2, -1}, {1, -2}, {-2, 1}, {-1, -2}, {-2, -1}};
    for (std::size_t i = 1; i < a.size(); i += 2) sources.push_back({a[i], a[i + 1]});
    if (a[0] == 0) return grid_bfs(grid, sources, 2);
    if (a[0] == 1) return grid_bfs(grid, sources, 2, knight);
    auto at = [&](Long r, Long c) { return grid[std::size_t(r)][std::size_t(c)]; };
    return grid_bfs(grid, sources, [&](Long r, Long c, Long i, Long j) { return (at(r, c) + 2 * at(i, j) + i) % 3 - 1; });
}

Rows by_function(const Row& a, const Rows& edges) {
    auto moves = [&](Long u) {
        std::vector<std::pair<Long, Long>> leaving;
        for (const Row& e : edges)
            if (e[0] == u) leaving.emplace_back(e[1], e[2]);
        return leaving;
    };
    auto r = implicit_dijkstra(a[1], moves, [&](Long u) { return u == a[2]; });
    Rows rows(2, Row(std::size_t(a[0]), -1));
    for (auto& item : r.distance) rows[0][std::size_t(item.first)] = item.second;
    for (auto& item : r.previous) rows[1][std::size_t(item.first)] = item.second;
    return rows;
}

Rows all_pairs(Long n, const Rows& edges) {
    auto r = floyd_warshall(n, edges);
    Rows rows = r.distance;
    for (std::size_t u = 0; u < rows.size(); ++u)
        for (std::size_t v = 0; v < rows.size(); ++v) rows[u][v] *= r.ok[u][v];
    for (auto& row : r.ok) rows.emplace_back(row.begin(), row.end());
    for (auto& row : r.reachable) rows.emplace_back(row.begin(), row.end());
    return rows;
}

Rows jumps(Long n, const HeavyLight& tree) {
    Rows rows;
    for (Long pair = 0; pair < n * n; ++pair) {
        rows.emplace_back();
        for (Long k = 0; k <= n; ++k) rows.back().push_back(tree.jump(pair / n, pair % n, k));
    }
    return rows;
}

Rows weighted(Long n, const WeightedTree<>& tree) {
    Rows rows;
    for (Long u = 0; u < n; ++u)
        for (Long v = 0; v < n; ++v) rows.push_back({tree.lca(u, v), tree.distance(u, v), tree.depth(v)});
    return rows;
}

Long times(Long x, Long y) { return x * y % P; }
Long lift(Long x, Long e, Long child) { return (x * x + 7 * e + child) % P; }
Long finish(Long x, Long v) { return (x * (v + 2) + 1) % P; }

template <class Automaton>
Row states_along(const Automaton& automaton, const Row& text) {
    Row states(1);
    for (Long c : text) states.push_back(automaton.step(states.back(), c));
    return states;
}

Rows patterns(const Row& text, const Rows& words) {
    AhoCorasick automaton(words);
    Rows rows = {states_along(automaton, text), {}, automaton.count(text)};
    for (Long i = 0; i < Long(words.size()); ++i) rows[1].push_back(automaton.state_of(i));
    for (Long s = 0; s < automaton.size(); ++s)
        rows.push_back({automaton.parent(s), automaton.link(s), automaton.longest(s), automaton.matches(s)});
    return rows;
}

Rows substrings(const Row& text, const Rows& words) {
    auto half = text.begin() + std::ptrdiff_t(text.size() / 2);
    SuffixAutomaton automaton(Row(text.begin(), half));
    Rows rows(6);
    while (half != text.end()) rows[0].push_back(automaton.append(*half++));
    auto common = automaton.longest_common(words[0]);
    rows[1] = {common.start, common.other_start, common.length}, rows[2] = automaton.counts();
    for (Long s = 0; s < automaton.size(); ++s) {
        rows[3].push_back(automaton.link(s)), rows[4].push_back(automaton.length(s));
        rows[5].push_back(automaton.first_end(s));
    }
    for (const Row& word : words) rows.push_back(states_along(automaton, word));
    return rows;
}

template <class Result>
Rows paths(const Result& r) { return {r.distance, r.last_edge}; }
template <class Result>
Rows walk(const Result& r) { return r.ok ? Rows{r.vertices, r.edges} : Rows(); }

Rows answer(const std::string& name, const Row& a, Rows rows) {
    if (name == "AhoCorasick") return patterns(a, rows);
    if (name == "SuffixAutomaton") return substrings(a, rows);
    if (name == "find_all") {
        for (Row& row : rows) row = find_all(a, row);
        return rows;
    }
    Long n = a[0];
    Row sources(a.begin() + 1, a.end());
    if (name == "bfs") return paths(bfs(n, rows, sources));
    if (name == "zero_one_bfs") return paths(zero_one_bfs(n, rows, sources));
    if (name == "dijkstra") return paths(dijkstra(n, rows, a[1]));
    if (name == "multi_source_dijkstra") return paths(multi_source_dijkstra(n, rows, sources));
    if (name == "implicit_dijkstra") return by_function(a, rows);
    if (name == "grid_bfs") return on_grid(a, rows);
    if (name == "floyd_warshall") return all_pairs(n, rows);
    if (name == "find_cycle") return walk(find_cycle(n, rows, a[1]));
    if (name == "euler_trail") return walk(euler_trail(n, rows, a[1], a[2]));
    if (name == "HeavyLight") return jumps(n, HeavyLight(n, rows, a[1]));
    if (name == "WeightedTree") return weighted(n, WeightedTree<>(n, rows, a[1]));
    if (name == "reroot") return Rows(1, reroot(n, rows, times, 1, lift, finish));
    if (name == "bipartition") {
        auto r = bipartition(n, rows);
        return Rows(r.ok, r.side);
    }
    if (name == "biconnected_components") {
        auto r = biconnected_components(n, rows);
        r.blocks.insert(r.blocks.begin(), r.edge_block);
        return r.blocks;
    }
    if (name == "hungarian") {
        auto r = hungarian(rows);
        return {Row(1, r.total), r.column};
    }
    if (name == "bipartite_vertex_cover") {
        auto r = bipartite_vertex_cover(n, rows);
        return {r.left, r.right};
    }
    if (name == "tree_diameter") {
        auto r = tree_diameter(n, rows);
        return {Row(1, r.length), r.path};
    }
    auto r = centroid_decomposition(n, rows);
    return {r.parent, r.level};
}

int main() {
    for (char name[32]; std::scanf("%31s", name) == 1; std::puts("")) {
        Row arguments = wire::numbers();
        Rows rows((std::size_t)wire::number());
        for (Row& row : rows) row = wire::numbers();
        wire::show(answer(name, arguments, rows));
    }
}
