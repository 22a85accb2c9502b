#include <bits/stdc++.h>
#include "snippets/graphs/implicit_dijkstra.hpp"
using namespace std;

int main() {
    // From 1 to 10, where adding 1 costs 2 and doubling costs 3.
    auto moves = [](long long x) { return vector<pair<long long, int>>{{x + 1, 2}, {2 * x, 3}}; };
    auto [distance, previous] = implicit_dijkstra(1, moves, [](long long x) { return x == 10; });
    cout << distance.at(10) << " from " << previous.at(10) << '\n';
}

// Output:
// 10 from 5
