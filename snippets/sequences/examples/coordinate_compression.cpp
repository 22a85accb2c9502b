#include <bits/stdc++.h>
#include "snippets/sequences/coordinate_compression.hpp"
using namespace std;

int main() {
    vector<int> values = {500, -7, 500, 20};
    auto compressed = coordinate_compression(values);
    cout << compressed.distinct.size() << ' ' << compressed.distinct[1] << '\n';
    for (long long rank : compressed.ranks) cout << rank << ' ';
}

// Output:
// 3 20
// 2 0 2 1
