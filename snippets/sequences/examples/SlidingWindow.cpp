#include <bits/stdc++.h>
#include "snippets/sequences/SlidingWindow.hpp"
using namespace std;

int main() {
    SlidingWindow<> window([](long long a, long long b) { return max(a, b); });
    for (int value : {5, 1, 2, 4, 3}) {
        window.push(value);
        if (window.size() == 3) {  // the greatest of every three in a row
            cout << window.total() << '\n';
            window.pop();
        }
    }
}

// Output:
// 5
// 4
// 4
