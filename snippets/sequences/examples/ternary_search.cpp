#include <bits/stdc++.h>
#include "snippets/sequences/ternary_search.hpp"
using namespace std;

int main() {
    // The cost is least at 3 and at 4.
    cout << ternary_search(-100, 100, [](long long x) { return (x - 3) * (x - 4); }) << '\n';
}

// Output:
// 3
