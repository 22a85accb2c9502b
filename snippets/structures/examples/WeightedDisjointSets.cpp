#include <bits/stdc++.h>
#include "snippets/structures/WeightedDisjointSets.hpp"
using namespace std;

int main() {
    WeightedDisjointSets<> heights(4);
    heights.merge(0, 1, 5);  // 1 is 5 above 0
    heights.merge(2, 1, 3);  // and 3 above 2
    cout << heights.difference(0, 2).value << '\n';
    if (!heights.merge(0, 2, 7)) cout << "a contradiction\n";
    if (!heights.difference(0, 3).ok) cout << "unknown\n";
}

// Output:
// 2
// a contradiction
// unknown
