#include <bits/stdc++.h>
#include "snippets/graphs/hungarian.hpp"
using namespace std;

int main() {
    vector<vector<int>> cost = {{4, 1, 3}, {3, 0, 5}};  // cost[worker][job]
    auto [total, column] = hungarian(cost);
    cout << total << " with jobs " << column[0] << ' ' << column[1] << '\n';
}

// Output:
// 3 with jobs 2 1
