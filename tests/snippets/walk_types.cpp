// Calls of the searches, tree routines and automata with the types that contestants have.
// Without an argument, each check must hold. With one, that refusal must stop the program.
#include <bits/stdc++.h>
using namespace std;
typedef long long ll;

void values() {
    vector<tuple<int, int, double>> reals = {{0, 1, 0.5}, {1, 2, 0.25}};
    assert(multi_source_dijkstra(3, reals, set<int>{0}).distance[2] == 0.75);
    assert(floyd_warshall(3, reals).distance[0][2] == 0.75);
    assert(tree_diameter(3, reals).length == 0.75);
    assert(WeightedTree(3, reals).distance(2, 0) == 0.75);
    assert(hungarian(vector<vector<double>>{{0.5, 1}, {1, 0.25}}).total == 0.75);
    // Distances beyond the range of a float, both ways.
    assert(dijkstra(3, decltype(reals){{0, 1, 1e300}, {0, 2, 1e-300}, {2, 1, 1e200}}, 0).distance[1] == 1e200);
    // Rounding may leave a weight, and so a distance, just below 0.
    assert(dijkstra(3, decltype(reals){{0, 1, -1e-300}, {0, 2, 2}, {1, 2, 1}}, 0).distance[2] == 1);

    decltype(reals) endless = {{0, 1, INFINITY}};
    assert(dijkstra(2, endless, 0).distance[1] == -1 && multi_source_dijkstra(2, endless, 0).distance[1] == -1);
    assert(implicit_dijkstra(0, [](int) { return vector<pair<int, double>>{{1, INFINITY}}; }).distance.size() == 1);
    assert(grid_bfs(vector<vector<int>>{{'0', '1'}}, {{0, 0}}, '1')[0][1] == -1);

    vector<pair<int, int>> parents = {{0, 1}, {1, 2}, {2, 2}};
    assert(tree_diameter(3, parents).length == 2 && centroid_decomposition(3, parents).level[1] == 0);
    assert(reroot(3, parents, plus<>(), 0, [](int size, int, int) { return size; }, [](int sum, int) { return sum + 1; })[0] == 3);

    vector<pair<int, int>> pairs = {{0, 1}, {1, 2}};
    assert(bfs(3, pairs, {}).distance[0] == -1 && bfs(3, pairs, size_t(1)).distance[2] == 1);
    assert(tree_diameter(3, pairs).length == 2);
    auto heavy = [](auto sum, int, int) { return sum + 2000000000LL; };
    assert(reroot(3, pairs, plus<>(), 0, heavy, [](auto sum, int) { return sum; })[1] == 4000000000);
    auto loses = [](bool wins, int, int) { return !wins; };
    assert(!reroot(3, pairs, logical_or<>(), false, loses, [](bool wins, int) { return wins; })[0]);

    auto longer = [](const string& s) { return vector<pair<string, double>>(s.size() < 3, {s + "a", 0.5}); };
    assert(implicit_dijkstra("a", longer).distance.at("aaa") == 1);

    vector<char> high = {'\xe9', 'a', '\xe9'};
    assert(find_all(high, "\xe9").size() == 2 && find_all(string_view("a\xe9"), vector<char>{'\xe9'})[0] == 1);
    AhoCorasick automaton({"\xe9", "a"});
    assert(automaton.count(high)[0] == 2 && automaton.step(0, '\xe9') == 1);
    assert(SuffixAutomaton("a\xe9").longest_common(high).length == 2 && SuffixAutomaton().size() == 1);
}

int main(int count, char** words) {
    if (count == 1) return values(), 0;
    auto least = [](int a, int b) { return min(a, b); };
    auto same = [](int a, auto...) { return a; };
    vector<string> grid = {".."};
    switch (atoi(words[1])) {
        case 0: zero_one_bfs(2, {{0, 1, 2}}, 0); break;
        case 1: grid_bfs(grid, {{1, 0}}, '#'); break;
        case 2: grid_bfs(grid, {{0, 0}}, [](int, int, int, int) { return 0.5; }); break;
        case 3: hungarian({{1}, {2}}); break;
        case 4: hungarian({{1, LLONG_MAX}}); break;
        case 5: tree_diameter(2, {{0, 1}, {1, 0}}); break;
        case 6: reroot(2, {{0, 1}}, least, LLONG_MAX, same, same); break;
        case 7: multi_source_dijkstra(2, {{2, 1, 1}}, 0); break;
        case 8: multi_source_dijkstra(2, {{0, 1, 1}}, 2); break;
        case 9: euler_trail(2, {{0, 1}}, true, 2); break;
        case 10: bfs(4, vector<vector<int>>{{1, 2, 3}, {0, 2}, {0, 1, 3}, {0, 2}}, 0); break;
        case 11: grid_bfs(vector<vector<int>>{{0, 1}}, {{0, 0}}, '1'); break;
        case 12: tree_diameter(2, {{0, 0}, {0, 1}, {1, 1}}); break;
    }
}
