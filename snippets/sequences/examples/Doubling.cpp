#include <bits/stdc++.h>
#include "snippets/sequences/Doubling.hpp"
using namespace std;

int main() {
    cout << Doubling({1, 2, 3, 1}).jump(0, 1e18) << '\n';  // 0 leads into the cycle 1, 2, 3
    vector<int> hops = {2, 3, 3, 5, 5, -1};                // how far one hop goes from each place
    Doubling reach(hops);
    cout << reach.steps_until(0, [](int v) { return v >= 4; }) << ' ' << reach.jump(0, 4) << '\n';
}

// Output:
// 1
// 3 -1
