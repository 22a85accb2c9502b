#include <bits/stdc++.h>
#include "snippets/sequences/longest_increasing_subsequence.hpp"
using namespace std;

int main() {
    vector<int> values = {5, 1, 3, 3, 0, 4};
    cout << longest_increasing_subsequence(values, false).size() << '\n';  // not strict
    for (long long i : longest_increasing_subsequence(values)) cout << values[i] << ' ';
}

// Output:
// 4
// 1 3 4
