#include <bits/stdc++.h>
#include "snippets/structures/HashMap.hpp"
using namespace std;

int main() {
    HashMap<long long, int> counts;
    for (long long key : {7LL, 1000000000000000000LL, 7LL}) counts[key]++;
    cout << counts[7] << ' ' << counts.size() << ' ' << counts.count(5) << '\n';
}

// Output:
// 2 2 0
