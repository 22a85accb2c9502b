#include <bits/stdc++.h>
#include "snippets/sequences/count_inversions.hpp"
using namespace std;

int main() {
    vector<int> values = {3, 1, 3, 2};
    cout << count_inversions(values) << '\n';
}

// Output:
// 3
